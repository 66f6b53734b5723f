import { parsePairs } from '../query/pairs.js'
import { checkSchema, type Schema } from './codec.js'
import { bindParam, type Param } from './param.js'
import { errorFor, ParamError } from './problems.js'

function refuseSharedKey(param: Param, other: Param): void {
  const shared = param.keys.find(other.owns)
  const bothTakeTheRest = !param.keys.length && !other.keys.length
  if (bothTakeTheRest || (shared !== undefined && other.keys.length)) {
    const claim = bothTakeTheRest ? 'every undeclared key' : `the key "${shared}"`
    throw new ParamError(
      shared ?? param.key,
      `${param.key} and ${other.key} both claim ${claim}; give one another name, or the style deepObject`,
    )
  }
}

/** Binds each codec to its key, and refuses two that claim one key. */
export function bindSchema(schema: Schema): Param[] {
  checkSchema(schema)
  const params = Object.entries(schema).map(([key, codec]) => bindParam(key, codec))
  for (const param of params) for (const other of params) if (param !== other) refuseSharedKey(param, other)

  const named = params.filter(param => param.keys.length)
  return params.map(param => {
    const resets = param.resets.flatMap(name => keysToReset(name, params))
    return { ...(param.keys.length ? param : takingTheRest(param, named)), resets }
  })
}

/** A reset that names a param, by a key in the URL or else by its key in the schema, removes all that param's keys. */
function keysToReset(name: string, params: Param[]): readonly string[] {
  const target = params.find(param => param.keys.includes(name)) ?? params.find(param => param.key === name)
  if (target?.keys.length === 0)
    throw errorFor(name, ': a record can be reset only in the style deepObject or brackets')
  return target?.keys ?? [name]
}

/** An exploded record owns whatever the params beside it do not. */
function takingTheRest(param: Param, named: Param[]): Param {
  const owns = (key: string) => !named.some(other => other.owns(key))
  return {
    ...param,
    owns,
    write(value) {
      const text = param.write(value)
      const taken = parsePairs(text).find(pair => !owns(pair.key))
      if (taken) throw errorFor(param.key, `: the key "${taken.key}" belongs to another param`)
      return text
    },
  }
}

export function refuseUnknownKeys(schema: Schema, values: object): void {
  const unknown = Object.keys(values).find(key => !Object.hasOwn(schema, key))
  if (unknown !== undefined) throw errorFor(unknown, ': the schema has no such param')
}
