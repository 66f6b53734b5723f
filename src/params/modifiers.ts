import { errorFor, problemOf, TOO_LONG } from '../codecs/problems.js'
import { sameData } from '../codecs/same-data.js'
import { checkOptions } from '../handles/advice.js'
import { parsePair, type Pair } from '../query/pairs.js'
import { encodeText } from '../query/percent.js'
import type { Change } from '../store/change.js'
import { commit, draft } from '../store/draft.js'
import type { WriteOptions } from '../store/options.js'
import type { Store } from '../store/store.js'
import { textsOf } from '../store/view.js'

type Scalar = string | number | boolean

/** What an untyped write takes. An array repeats the key; `undefined`, `null` and `[]` remove it. */
export type UntypedValue = Scalar | readonly Scalar[] | null | undefined

/** Writes that need no codec. Each returns what a handle's `setValue` does. */
export interface Modifiers {
  setOne(key: string, value: UntypedValue, options?: WriteOptions): Promise<boolean>
  /** Sets these params and keeps the others. */
  setMany(values: Readonly<Record<string, UntypedValue>>, options?: WriteOptions): Promise<boolean>
  /** Sets these params and removes all others. */
  setAll(values: Readonly<Record<string, UntypedValue>>, options?: WriteOptions): Promise<boolean>
}

function toText(key: string, item: unknown): string {
  if (typeof item === 'string' || typeof item === 'boolean' || Number.isFinite(item)) return String(item)
  throw errorFor(key, problemOf('expected a string, a finite number or a boolean', item))
}

function toChange(key: string, value: unknown, old: readonly Pair[] = []): Change {
  const texts = [value ?? []].flat().map(item => toText(key, item))
  const pairs = texts.map(text => parsePair(`${encodeText(key)}=${encodeText(text)}`))
  const effect = sameData(texts, textsOf(old)) ? 'none' : 'new value'
  return { key, owns: other => other === key, old, pairs, effect }
}

export function createModifiers(store: Store): Modifiers {
  function write(values: Readonly<Record<string, unknown>>, options?: WriteOptions, ...more: Change[]) {
    checkOptions('write', options)
    const byKey = store.view().byKey()
    const changes = Object.entries(values).map(([key, value]) => toChange(key, value, byKey.get(key)))
    const drafted = draft(store, [...changes, ...more])
    if (drafted.view.isTooLong && changes[0]) throw errorFor(changes[0].key, TOO_LONG)
    return commit(store, drafted, options)
  }
  return {
    setOne: (key, value, options) => write({ [key]: value }, options),
    setMany: (values, options) => write(values, options),
    setAll(values, options) {
      const owns = (key: string) => !Object.hasOwn(values, key)
      const old = store
        .view()
        .pairs()
        .filter(pair => owns(pair.key))
      return write(values, options, { key: '', owns, old, pairs: [], effect: 'new value' })
    },
  }
}
