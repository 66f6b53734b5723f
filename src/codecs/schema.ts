import { checkSchema, definitionOf, type CodecDefinition, type Schema } from './codec.js'
import { bindParam, type Param } from './param.js'
import { errorFor, ParamError } from './problems.js'

/** A codec that may have no keys of its own. It brings the code for that, so that other schemas do not carry it. */
export interface RestCodec extends CodecDefinition {
  takeTheRest(param: Param, params: readonly Param[]): Param
}

export function bothClaim(key: string, a: Param, b: Param, claim: string): ParamError {
  return new ParamError(
    key,
    `${a.key} and ${b.key} both claim ${claim}; give one another name, or the style deepObject`,
  )
}

function refuseSharedKey(param: Param, other: Param): void {
  const shared = param.keys.find(other.owns)
  if (shared !== undefined && other.keys.length) throw bothClaim(shared, param, other, `the key "${shared}"`)
}

/** Binds each codec to its key, and refuses two that claim one key. */
export function bindSchema(schema: Schema): Param[] {
  checkSchema(schema)
  const params = Object.entries(schema).map(([key, codec]) => bindParam(key, codec))
  for (const param of params) for (const other of params) if (param !== other) refuseSharedKey(param, other)

  return params.map(param => {
    const codec = definitionOf(schema[param.key]!, param.key) as RestCodec
    const resets = param.resets.flatMap(name => keysToReset(name, params))
    return { ...(param.keys.length ? param : codec.takeTheRest(param, params)), resets }
  })
}

/** A reset that names a param, by a key in the URL or else by its key in the schema, removes all that param's keys. */
function keysToReset(name: string, params: Param[]): readonly string[] {
  const target = params.find(param => param.keys.includes(name)) ?? params.find(param => param.key === name)
  return target?.keys ?? [name]
}

export function refuseUnknownKeys(schema: Schema, values: object): void {
  const unknown = Object.keys(values).find(key => !Object.hasOwn(schema, key))
  if (unknown !== undefined) throw errorFor(unknown, ': the schema has no such param')
}
