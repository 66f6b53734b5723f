import { typeOf, type Shape } from '../shapes/shape.js'

type Keyword = keyof Shape

const FOR_TEXT: Keyword[] = ['pattern', 'minLength', 'maxLength']
const FOR_NUMBERS: Keyword[] = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']
const FOR_LISTS: Keyword[] = ['items', 'minItems', 'maxItems', 'uniqueItems']
const FOR_OBJECTS: Keyword[] = ['properties', 'additionalProperties', 'required']

function followedBy(shape: Shape): Keyword[] | undefined {
  switch (typeOf(shape)) {
    case 'string':
      return isDateFormat(shape) ? [] : ['enum', ...FOR_TEXT]
    case 'integer':
    case 'number':
      return ['enum', ...FOR_NUMBERS]
    case 'boolean':
      return shape.enum?.includes(true) && shape.enum.includes(false) ? ['enum'] : []
    case 'array':
      return FOR_LISTS
    case 'object':
      return FOR_OBJECTS
  }
}

const isDateFormat = ({ format, enum: members }: Shape) => !members && (format === 'date' || format === 'date-time')

/** The keywords of a shape that the codec of its type has no use for. */
export function leftoversOf(shape: Shape): Keyword[] {
  const followed = followedBy(shape)
  if (!followed) return []
  const all: Keyword[] = ['enum', ...FOR_TEXT, ...FOR_NUMBERS, ...FOR_LISTS, ...FOR_OBJECTS]
  return all.filter(keyword => shape[keyword] !== undefined && !followed.includes(keyword))
}

export function reasonForLeftover(keyword: Keyword, shape: Shape): string {
  const type = typeOf(shape)
  const kind = type === 'string' && isDateFormat(shape) ? `format ${shape.format}` : `type ${type}`
  return `its ${keyword} is not checked for the ${kind}`
}
