import { messageOf, ParamError, problemOf } from '../codecs/problems.js'
import { sameData } from '../codecs/same-data.js'
import { encodeText } from '../query/percent.js'
import type { Change } from './change.js'
import type { WriteOptions } from './options.js'
import { textsOf } from './snapshot.js'
import type { Store } from './store.js'
import type { View } from './view.js'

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
  throw new ParamError(key, messageOf(key, problemOf('expected a string, a finite number or a boolean', item)))
}

function toChange(view: View, key: string, value: unknown): Change {
  const param = { key, keys: [key], owns: (other: string) => other === key }
  const texts = [value ?? []].flat().map(item => toText(key, item))
  const text = texts.map(each => `${encodeText(key)}=${encodeText(each)}`).join('&')
  return { param, text, sameValue: sameData(texts, textsOf(view, key)), sameForm: true }
}

export function createModifiers(store: Store): Modifiers {
  function write(values: Readonly<Record<string, unknown>>, options?: WriteOptions, ...more: Change[]) {
    const view = store.view()
    const changes = Object.entries(values).map(([key, value]) => toChange(view, key, value))
    return store.draft([...changes, ...more], options).commit()
  }
  return {
    setOne: (key, value, options) => write({ [key]: value }, options),
    setMany: (values, options) => write(values, options),
    setAll(values, options) {
      const others = { key: '', keys: [], owns: (key: string) => !Object.hasOwn(values, key) }
      return write(values, options, { param: others, text: '', sameValue: false, sameForm: false })
    },
  }
}
