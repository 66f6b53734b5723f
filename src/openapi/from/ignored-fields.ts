import { fieldsOf, flagOf, textOf, type Fields } from '../document.js'
import { expectedOf, UNCHECKED } from './keywords.js'

const COLLECTION_FORMATS: readonly unknown[] = ['csv', 'ssv', 'tsv', 'pipes', 'multi']

const FLAGS = ['required', 'explode', 'allowReserved', 'allowEmptyValue']

/** Why some fields of a Parameter Object are not followed. */
export function ignoredFields(fields: Fields): string[] {
  const { schema, content, style, collectionFormat } = fields
  const given = Object.keys(fields).filter(field => fields[field] != null)
  const reasons = given
    .filter(field => FLAGS.includes(field) && flagOf(fields[field]) === undefined)
    .map(field => `its ${field} is not true or false, so it is ignored`)
  if (style != null && !textOf(style)) reasons.push('its style is not text, so it is ignored')
  if (collectionFormat != null && !COLLECTION_FORMATS.includes(collectionFormat)) {
    reasons.push(`its collectionFormat ${String(collectionFormat)} is not known, so csv is used`)
  }
  const [first, ...others] = Object.keys(fieldsOf(content))
  if (others.length || (first && schema)) reasons.push(`it is described in several ways, so only ${first} is used`)
  if (!schema && !first) return reasons

  const isKeyword = (field: string) => expectedOf(field) || [...UNCHECKED, 'default', 'const'].includes(field)
  const misplaced = given.filter(field => field !== 'required' && isKeyword(field))
  return [...reasons, ...misplaced.map(field => `its ${field} stands outside its schema, so it is ignored`)]
}
