import type { JsonSchema } from 'liveparams/openapi'
import type { TextBinding } from '../common/use-draft.js'
import type { Slot } from './slot.js'

export const isScalar = (shape?: JsonSchema): boolean =>
  ['string', 'integer', 'number', 'boolean'].some(type => type === shape?.type)

/** The only values that a param can take, if there are few. */
export const choicesOf = (shape?: JsonSchema): string[] | undefined =>
  isScalar(shape) ? (shape?.enum ?? (shape?.type === 'boolean' ? [true, false] : undefined))?.map(String) : undefined

/** Text that is not of the type stays text, so that the codec refuses it and says why. */
function valueOf({ type }: JsonSchema, text: string): unknown {
  if (type === 'boolean') return text === 'true'
  return type === 'string' || !text.trim() || Number.isNaN(Number(text)) ? text : Number(text)
}

/** An empty list is "not set", unless that would bring back a default. */
const listOf = ({ items = {}, default: fallback }: JsonSchema, texts: string[]): unknown[] | undefined =>
  texts.length || fallback ? texts.map(text => valueOf(items, text)) : undefined

export const asScalar = (shape: JsonSchema, { get, set }: Slot): TextBinding => ({
  read: () => String(get() ?? ''),
  write: text => set(text ? valueOf(shape, text) : undefined),
})

/** One item to a line, since an item may hold a comma. */
export const asLines = (shape: JsonSchema, { get, set }: Slot): TextBinding => ({
  read: () => [get() ?? []].flat().join('\n'),
  write: text => set(listOf(shape, text.split('\n').filter(Boolean))),
})
