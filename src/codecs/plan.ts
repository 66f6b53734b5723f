import { rootOf } from '../query/pairs.js'
import { decodeText, encodeText } from '../query/percent.js'
import type { Schema } from './codec.js'
import type { Param } from './param.js'
import { bindSchema } from './schema.js'

/** A schema made ready for many reads and writes. */
export interface Plan {
  readonly params: Param[]
  /** A result to copy. Its keys are own properties, so that assigning to `__proto__` is harmless. */
  readonly blank: Record<string, unknown>
  /** Who owns a key, given as the query spells it. */
  ownerOf(spelling: string): Owner | undefined
}

interface Owner {
  /** The decoded key. */
  readonly key: string
  /** The param's place in `params`. */
  readonly place: number
}

function makePlan(schema: Schema): Plan {
  const params = bindSchema(schema)
  const declared = params.flatMap((param, place) => param.keys.map(key => ({ key, place })))
  const bySpelling = new Map(declared.map(owner => [encodeText(owner.key), owner]))
  const placesByRoot = new Map<string, number[]>()
  for (const { key, place } of declared)
    placesByRoot.set(rootOf(key), [...(placesByRoot.get(rootOf(key)) ?? []), place])
  const rest = params.findIndex(param => !param.keys.length)

  function search(key: string): Owner | undefined {
    const place = placesByRoot.get(rootOf(key))?.find(each => params[each]!.owns(key)) ?? rest
    return place < 0 ? undefined : { key, place }
  }

  return {
    params,
    blank: Object.fromEntries(params.map(param => [param.key, undefined])),
    ownerOf: spelling => bySpelling.get(spelling) ?? search(decodeText(spelling)),
  }
}

const plans = /* @__PURE__ */ new WeakMap<Schema, Plan>()

export const planOf = (schema: Schema): Plan => plans.get(schema) ?? plans.set(schema, makePlan(schema)).get(schema)!
