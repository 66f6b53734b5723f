import { isDate, isPlainObject } from '../codecs/kinds.js'
import { mapValues } from './shapes/shape.js'

function textOfDate(date: Date, format: unknown): string {
  const text = String(date.toJSON()).replace('.000Z', 'Z')
  const isDay = format === 'date' || (format !== 'date-time' && text.endsWith('T00:00:00Z'))
  return isDay ? text.slice(0, text.indexOf('T')) : text
}

/** A value as the document spelled it. Parsers such as js-yaml make a `Date` of an unquoted `2023-05-01`. */
export function withDatesAsText(value: unknown, format?: unknown, ancestors: readonly unknown[] = []): unknown {
  if (isDate(value)) return textOfDate(value, format)
  // A YAML alias can make a value contain itself.
  if (ancestors.includes(value)) return null
  const convert = (part: unknown) => withDatesAsText(part, format, [...ancestors, value])
  if (Array.isArray(value)) return value.map(convert)
  return isPlainObject(value) ? mapValues(value, convert) : value
}
