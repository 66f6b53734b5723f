import { isPlainObject } from '../codecs/kinds.js'

/** An OpenAPI 3.0 to 3.2 or Swagger 2.0 document: parsed, or as JSON text. */
export type OpenAPIDocument = object | string

/** An object in a document. Nothing in it is trusted to have the type that the specification gives it. */
export type Fields = Readonly<Record<string, unknown>>

export const fieldsOf = (value: unknown): Fields => (isPlainObject(value) ? value : {})

export const listOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : [])

export const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)

export const flagOf = (value: unknown): boolean | undefined =>
  typeof value === 'boolean' ? value : value === 'true' || (value === 'false' ? false : undefined)

/** So that spreading the result overrides nothing by accident. */
export const withoutUndefined = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T

const MISTAKES: [sign: RegExp, advice: string][] = [
  [/^$/, 'is empty'],
  [/^.{0,3}\0/s, 'is UTF-16 that was read as UTF-8; save it as UTF-8'],
  [/^```/, 'is inside a Markdown code fence; remove the lines with backticks'],
  [/^</, 'is HTML or XML, not JSON; use the raw file'],
  [/^https?:\S+$/, 'is a URL, and nothing is fetched; pass the document itself'],
  [/^(?![{[])(?:.*[\r\n])?["']?(?:openapi|swagger)["']? *:/s, 'is YAML; convert it to JSON, or parse it first'],
]

function parse(text: string): unknown {
  try {
    // Leading white space stays, so that the parser counts positions as an editor does.
    return JSON.parse(text.replace(/^\uFEFF/, '').trimEnd())
  } catch (cause) {
    const { message } = cause as Error
    const position = /position (\d+)$/.exec(message)?.[1]
    const line = position ? ` (line ${text.slice(0, Number(position)).split('\n').length})` : ''
    const start = text.trim().slice(0, 5000)
    const advice =
      MISTAKES.find(([sign]) => sign.test(start))?.[1] ?? `is not valid JSON: ${message.replace(/\s+/g, ' ')}${line}`
    throw new Error(`The OpenAPI document ${advice}`, { cause })
  }
}

/** `requestUrl` runs on every change of a form, and a document can have many megabytes. */
let lastParsed: { text: string; json: unknown } | undefined

export function readDocument(source: OpenAPIDocument): Fields {
  if (typeof source === 'string' && lastParsed?.text !== source) lastParsed = { text: source, json: parse(source) }
  const document = typeof source === 'string' ? lastParsed!.json : source
  if (document instanceof Promise) throw new Error('The OpenAPI document is a promise; await it first')
  if (!isPlainObject(document)) throw new Error('The OpenAPI document must be an object, or the JSON text of one')

  const version = document.openapi ?? document.swagger
  if (version === undefined && !document.paths) {
    throw new Error('This is not an OpenAPI document: it has no "openapi", "swagger" or "paths" field')
  }
  if (version !== undefined && !/^[23](\.|$)/.test(String(version))) {
    throw new Error(`The OpenAPI document has the version ${JSON.stringify(version)}; expected 2.0 or 3.x`)
  }
  if (document.paths != null && !isPlainObject(document.paths)) {
    throw new Error('The "paths" of the OpenAPI document must be an object')
  }
  return document
}
