import { decodeKey, rootOf } from '../query/pairs.js'
import { encodeText } from '../query/percent.js'
import { definitionOf, type CodecDefinition, type Schema } from './codec.js'
import type { Param } from './param.js'
import { bindSchema } from './schema.js'
import { isScalar } from './styles/shape.js'

/** A schema made ready for many reads and writes. */
export interface Plan {
  readonly params: Param[]
  /** A result to copy. Its keys are own properties, so that assigning to `__proto__` is harmless. */
  readonly blank: Record<string, unknown>
  /** Whether a key, such as `toString`, is one that every object seems to have. */
  readonly hasInheritedKey: boolean
  /** Who owns a key, given as the query spells it. */
  ownerOf(spelling: string): Owner | undefined
  /** The text for a key that a framework has decoded. */
  spell(key: string): string
}

interface Owner {
  /** The decoded key. */
  readonly key: string
  /** The param's place in `params`. */
  readonly place: number
  /** Set if this key is the name of a single value, which can then be decoded on the spot. */
  readonly scalar?: CodecDefinition
}

const SLOTS = 256

/** A cheap hash. A Map would hash all of each key, which costs more than the rest of the look-up. */
const slotOf = (spelling: string) =>
  (spelling.length * 61 + spelling.charCodeAt(0) * 7 + spelling.charCodeAt(spelling.length - 1)) & (SLOTS - 1)

function makePlan(schema: Schema): Plan {
  const params = bindSchema(schema)
  const rest = params.findIndex(param => !param.keys.length)
  const placesByRoot = new Map<string, number[]>()
  // Holds the usual spelling of declared keys. Of two that share a slot, one is left to `search`.
  const shortcuts = new Array<(Owner & { spelling: string }) | undefined>(SLOTS)

  params.forEach((param, place) => {
    const codec = definitionOf(schema[param.key]!, param.key)
    for (const key of param.keys) {
      const scalar = isScalar(codec) && key === param.keys[0] ? codec : undefined
      const spelling = encodeText(key)
      shortcuts[slotOf(spelling)] ??= { key, place, scalar, spelling }
      placesByRoot.set(rootOf(key), [...(placesByRoot.get(rootOf(key)) ?? []), place])
    }
  })

  function search(key: string): Owner | undefined {
    const place = placesByRoot.get(rootOf(key))?.find(each => params[each]!.owns(key)) ?? rest
    return place < 0 ? undefined : { key, place }
  }

  return {
    params,
    blank: Object.fromEntries(params.map(param => [param.key, undefined])),
    hasInheritedKey: params.some(param => param.key in {}),
    ownerOf(spelling) {
      const shortcut = shortcuts[slotOf(spelling)]
      return shortcut?.spelling === spelling ? shortcut : search(decodeKey(spelling))
    },
    spell(key) {
      const spelling = encodeText(key)
      // Decoded, `&amp;page` looks like a key `amp;page`. It is that key only if a param owns it.
      return key.includes(';') && !search(key) ? spelling.replaceAll('%3B', ';') : spelling
    },
  }
}

const plans = /* @__PURE__ */ new WeakMap<Schema, Plan>()

export const planOf = (schema: Schema): Plan => plans.get(schema) ?? plans.set(schema, makePlan(schema)).get(schema)!
