import type { CodecDefinition } from '../codecs/codec.js'
import { decodeWire } from '../codecs/param.js'
import type { Problem } from '../codecs/problems.js'
import { escapeFor } from '../codecs/styles/escape.js'

/** What a person has entered, as a codec reads it. With no value and no problem it is "not set". */
export interface Entry {
  readonly value?: unknown
  readonly problem?: string
}

/** Whether all of a codec's values can stand in one text. */
export const fitsOneField = ({ type, item }: CodecDefinition): boolean =>
  type !== 'object' && type !== 'record' && (!item || fitsOneField(item))

const commas = /* @__PURE__ */ escapeFor(',')

/** An array's items in one text. A comma inside an item is `%2C`, as in a list. */
export const splitItems = (text: string): string[] => text.split(',').map(commas.undo)

export function readText(codec: CodecDefinition, text: string): Entry {
  if (!text) return {}
  const problems: Problem[] = []
  const value = decodeWire(codec, codec.type === 'array' ? splitItems(text) : text, problems)
  return { value, problem: problems[0] }
}

export function textFor(codec: CodecDefinition, value: unknown): string {
  if (value == null) return ''
  try {
    const wire = codec.encode(value, [])
    return Array.isArray(wire) ? wire.map(item => commas.apply(String(item))).join() : String(wire)
  } catch {
    // A default may lie outside the codec's limits, and a formatter may give what cannot be written back.
    return String(value)
  }
}

/** `Expected at least 10`, for `size: expected at least 10, found "2"`. The person can see the field and its text. */
export function forPerson(message: string): string {
  const expectation = message.replace(/^.*?: /s, '').replace(/, found .*$/s, '')
  return expectation.charAt(0).toUpperCase() + expectation.slice(1)
}
