import { isPlainObject } from '../../codecs/kinds.js'
import { LIMITS, numberOf } from '../shapes/shape.js'

// The keywords of JSON Schema, from draft 4 to 2020-12, that can refuse a value. The others only annotate it.

/** No codec has a place for these. */
export const UNCHECKED = [
  'not',
  'if',
  'then',
  'else',
  'contains',
  'minContains',
  'maxContains',
  'additionalItems',
  'unevaluatedItems',
  'patternProperties',
  'propertyNames',
  'minProperties',
  'maxProperties',
  'dependencies',
  'dependentRequired',
  'dependentSchemas',
  'unevaluatedProperties',
  '$dynamicRef',
  '$recursiveRef',
]

type Expected = readonly [what: string, fits: (value: unknown) => boolean]

const isText = (value: unknown) => typeof value === 'string'
const isFlag = (value: unknown) => typeof value === 'boolean'
const isNumber = (value: unknown) => numberOf(value) !== undefined
const isSchema = (value: unknown) => isFlag(value) || isPlainObject(value)
const isFilledList = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > 0

/** What the value of a keyword must be, for it to be followed. */
export function expectedOf(keyword: string): Expected | undefined {
  switch (keyword) {
    case '$ref':
    case 'format':
    case 'pattern':
      return ['text', isText]
    case 'type':
      return ['the name of a type', value => [value].flat().every(isText)]
    case 'enum':
      return ['a list of values', isFilledList]
    case 'required':
      return ['a list of names', value => Array.isArray(value) || value === false]
    case 'uniqueItems':
    case 'nullable':
      return ['true or false', isFlag]
    case 'properties':
      return ['an object of schemas', value => isPlainObject(value) && Object.values(value).every(isSchema)]
    case 'additionalProperties':
      return ['a schema', isSchema]
    case 'items':
      return ['a schema', value => isSchema(value) || Array.isArray(value)]
    case 'allOf':
    case 'anyOf':
    case 'oneOf':
      return ['a list of schemas', value => isFilledList(value) && value.every(isSchema)]
    case 'multipleOf':
      return ['a number above 0', value => (numberOf(value) ?? 0) > 0]
    // Until OpenAPI 3.1 these were flags.
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return ['a number', value => isNumber(value) || isFlag(value)]
    default:
      return LIMITS.some(limit => limit === keyword) ? ['a number', isNumber] : undefined
  }
}
