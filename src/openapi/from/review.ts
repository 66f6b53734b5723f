import { fieldsOf, listOf, textOf, type Fields } from '../document.js'
import { faultOfPattern } from '../patterns/fault.js'
import { expand } from '../shapes/expand.js'
import { EXTENSION, type Shape } from '../shapes/shape.js'
import { withDatesAsText } from '../yaml-dates.js'
import { expectedOf, UNCHECKED } from './keywords.js'

type Tell = (reason: string) => void

function tellOfKeywords(schema: Fields, tell: Tell): void {
  for (const [keyword, value] of Object.entries(schema)) {
    if (value === undefined) continue
    const [what, fits] = expectedOf(keyword) ?? []
    if (UNCHECKED.includes(keyword)) tell(`its keyword "${keyword}" is not checked`)
    else if (fits && !fits(value)) tell(`its ${keyword} is not ${what}, so it is not checked`)
  }
}

function withSoundPattern(fields: Fields, flags: string | undefined, tell: Tell): Fields {
  const source = textOf(fields.pattern)
  const fault = source === undefined ? undefined : faultOfPattern(source, flags)
  if (!fault) return fields
  tell(`its pattern ${source} ${fault}, so it is not checked`)
  return { ...fields, pattern: undefined }
}

/** By the letter such an `enum` refuses every list. Its authors mean the items. */
function withEnumOnItems(schema: Fields): Fields {
  const { type, items = {}, enum: members } = schema
  const isList = [type].flat().includes('array') && [type].flat().every(each => each === 'array' || each === 'null')
  const namesItems = listOf(members).some(member => member !== null) && !listOf(members).some(Array.isArray)
  if (!isList || !namesItems || Array.isArray(items)) return schema
  return { ...schema, enum: undefined, items: { allOf: [items, { enum: members }] } }
}

/** One schema as its author meant it, less what must not be run. Its subschemas get their own turn. */
function review(given: unknown, tell: Tell): Fields {
  if (given === false) tell('its schema is false, which is not checked')
  const schema = fieldsOf(given)
  tellOfKeywords(schema, tell)
  const hints = fieldsOf(schema[EXTENSION])
  const format = schema.format ?? fieldsOf(schema.items).format
  return withEnumOnItems({
    ...withSoundPattern(schema, undefined, tell),
    default: withDatesAsText(schema.default, format),
    const: withDatesAsText(schema.const, format),
    enum: withDatesAsText(schema.enum, format),
    [EXTENSION]: schema[EXTENSION] && withSoundPattern(hints, textOf(hints.flags), tell),
  })
}

/** The shape of a document's schema. `tell` hears of each keyword that the shape lacks, with the way to it. */
export const reviewedShape = (
  document: Fields,
  schema: unknown,
  tell: (path: readonly string[], reason: string) => void,
): Shape => expand(document, schema, { review: (each, path) => review(each, reason => tell(path, reason)), tell })
