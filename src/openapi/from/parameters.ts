import { isPlainObject } from '../../codecs/kinds.js'
import { fieldsOf, flagOf, listOf, textOf, type Fields } from '../document.js'
import type { Operation } from '../operations.js'
import { dereference } from '../refs.js'
import { withoutUnion } from '../shapes/combine.js'
import { EXTENSION, type Shape } from '../shapes/shape.js'
import { ignoredFields } from './ignored-fields.js'
import { reviewedShape } from './review.js'

/** A Parameter Object, the same for every version of OpenAPI. */
export interface Parameter {
  /** Its key in the schema. */
  key: string
  name: string
  aliases?: string[]
  resets?: string[]
  writeDefault?: boolean
  required?: boolean
  description?: string
  style?: string
  explode?: boolean
  allowReserved?: boolean
  allowEmptyValue?: boolean
  /** Set where it has `content` in place of a style. */
  mediaType?: string
  shape: Shape
}

/** Tells of something that a param's codec does not follow. */
export type Report = (key: string, reason: string) => void

const LOCATIONS: readonly unknown[] = ['query', 'querystring', 'path', 'header', 'cookie', 'body', 'formData']

const COLLECTION_STYLES: Fields = { ssv: 'spaceDelimited', pipes: 'pipeDelimited', tsv: 'tabDelimited' }

export const aliasesOf = ({ aliases }: Fields): string[] | undefined =>
  Array.isArray(aliases) ? aliases.map(String) : undefined

function contentOf(document: Fields, { content }: Fields): [mediaType?: string, media?: Fields] {
  const [first] = Object.entries(fieldsOf(content))
  return first ? [first[0].split(';')[0]!.trim().toLowerCase(), dereference(document, first[1])] : []
}

/** A file in a legacy code page that is read as UTF-8 loses its accents, and the URLs would then be wrong. */
function refuseLostCharacters(name: string, shape: Shape): void {
  const texts = [name, shape.default, shape.enum, shape.items?.enum].flat()
  const damaged = texts.find(text => textOf(text)?.includes('\uFFFD'))
  if (damaged)
    throw new Error(`Characters of "${damaged}" in the parameter ${name} were lost; save the document as UTF-8`)
}

const placed = (path: readonly string[], reason: string) =>
  path.length ? `${path.map(step => `[${step}]`).join('')}: ${reason}` : reason

function toParameter(document: Fields, fields: Fields, report: Report, shape?: Shape): Parameter {
  const hints = fieldsOf(fields[EXTENSION])
  const name = textOf(hints.name) ?? String(fields.name)
  const key = textOf(hints.key) ?? name
  const [mediaType, media] = contentOf(document, fields)
  const { collectionFormat = document.swagger ? 'csv' : undefined } = fields
  // In Swagger 2.0 a param is its own schema.
  const schema = media ? media.schema : (fields.schema ?? { ...fields, required: undefined, [EXTENSION]: undefined })
  shape ??= reviewedShape(document, schema, (path, reason) => report(key, placed(path, reason)))
  for (const reason of ignoredFields(fields)) report(key, reason)
  refuseLostCharacters(name, shape)
  return {
    key,
    name,
    aliases: aliasesOf(hints),
    resets: Array.isArray(hints.resets) ? hints.resets.map(String) : undefined,
    writeDefault: flagOf(hints.writeDefault),
    required: flagOf(fields.required),
    description: textOf(fields.description) ?? shape.description,
    style: textOf(hints.style ?? fields.style ?? COLLECTION_STYLES[String(collectionFormat)]),
    explode: flagOf(fields.explode) ?? (collectionFormat ? collectionFormat === 'multi' : undefined),
    allowReserved: flagOf(fields.allowReserved),
    allowEmptyValue: flagOf(fields.allowEmptyValue),
    mediaType,
    shape,
  }
}

/** OpenAPI 3.2 can describe the whole query as one form, whose fields are then the params. */
function formFields(document: Fields, whole: Fields, report: Report): Parameter[] {
  const [mediaType, media] = contentOf(document, whole)
  if (mediaType !== 'application/x-www-form-urlencoded') {
    report(String(whole.name), `the whole query is ${mediaType}, which has no params; it is left out`)
    return []
  }
  const wholeKey = String(whole.name)
  const reviewed = reviewedShape(document, media!.schema, (path, reason) => {
    const [field = '*', ...rest] = path
    if (field === '*') report(wholeKey, placed(path, reason))
    else report(field, placed(rest, reason))
  })
  const form = withoutUnion(reviewed, reason => report(wholeKey, reason))
  if (!form.properties) return [toParameter(document, { name: whole.name }, report, { ...form, type: 'object' })]
  if (form.additionalProperties) report(wholeKey, 'it allows further fields, but only the declared ones are read')

  return Object.entries(form.properties).map(([name, shape]) => {
    const encoding = fieldsOf(fieldsOf(media!.encoding)[name])
    const isStyled = (encoding.style ?? encoding.explode ?? encoding.allowReserved) !== undefined
    const contentType = textOf(encoding.contentType) ?? (shape.type === 'object' ? 'application/json' : '')
    const content = !isStyled && contentType.includes('json') ? { [contentType]: {} } : undefined
    return toParameter(document, { ...encoding, name, content, required: form.required?.includes(name) }, report, shape)
  })
}

function faultOf(fields: Fields): string | undefined {
  const lacking = ['name', 'in'].find(field => !textOf(fields[field]))
  if (lacking) return `has no "${lacking}"`
  if (!LOCATIONS.includes(fields.in)) return `is "in": "${fields.in}"; expected one of ${LOCATIONS.join(', ')}`
}

function declaredIn({ document, method, path }: Operation, { parameters = [] }: Fields): Fields[] {
  if (parameters && !Array.isArray(parameters)) throw new Error(`The "parameters" of ${method} ${path} must be a list`)
  return listOf(parameters).map((each, index) => {
    const fields = dereference(document, each)
    const fault = isPlainObject(each) ? faultOf(fields) : 'is not an object'
    if (!fault) return fields
    throw new Error(`The parameter ${textOf(fields.name) ?? `at index ${index}`} of ${method} ${path} ${fault}`)
  })
}

/** An operation's params in one location. Its own override those of its path. */
export function parametersOf(operation: Operation, location: 'query' | 'path', report: Report): Parameter[] {
  const { document, pathItem, fields } = operation
  const declared = [...declaredIn(operation, pathItem), ...declaredIn(operation, fields)]
  const current = new Map(declared.map(each => [`${each.in} ${each.name}`, each]))
  return [...current.values()].flatMap(each => {
    if (each.in === location) return toParameter(document, each, report)
    return each.in === 'querystring' && location === 'query' ? formFields(document, each, report) : []
  })
}
