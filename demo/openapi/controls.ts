import type { Codec } from 'liveparams'
import { toOpenAPI, type JsonSchema } from 'liveparams/openapi'
import { attempt } from '../common/attempt.js'

/** One control, or one set of checkboxes. */
export interface Control {
  kind: 'text' | 'json' | 'one choice' | 'many choices'
  /** Its key in the URL, by which `bindForm` knows it. */
  name: string
  /** The name, unless given. */
  label?: string
  required?: boolean
  hint?: string
  placeholder?: string
  choices?: string[]
}

const EXAMPLES = new Map([
  ['date', '2026-05-10'],
  ['date-time', '2026-05-10T08:30:00Z'],
])

const isScalar = (shape?: JsonSchema) => ['string', 'integer', 'number', 'boolean'].some(type => type === shape?.type)

/** The only values that a param can take, if there are few. */
const choicesOf = (shape?: JsonSchema) =>
  isScalar(shape) ? (shape?.enum ?? (shape?.type === 'boolean' ? [true, false] : undefined))?.map(String) : undefined

function controlFor(name: string, shape: JsonSchema, required?: boolean): Control | undefined {
  const { type, items, format = '', description: hint } = shape
  const caption = { name, required, hint }
  if (choicesOf(shape)) return { ...caption, kind: 'one choice', choices: choicesOf(shape) }
  if (choicesOf(items)) return { ...caption, kind: 'many choices', choices: choicesOf(items) }
  if (!isScalar(shape)) return undefined
  return { ...caption, kind: 'text', placeholder: String(shape.default ?? EXAMPLES.get(format) ?? type) }
}

/** The controls for a param. There are none if its keys are not known beforehand, or one key holds a whole object. */
export function controlsFor(key: string, codec: Codec<unknown>): Control[] | undefined {
  // OpenAPI 3 cannot describe Swagger's list with tabs.
  const [parameter] = attempt(() => toOpenAPI({ [key]: codec })).value ?? []
  if (!parameter) return undefined
  const { name, required, description: hint, style, explode, schema } = parameter
  if (!schema) return [{ kind: 'json', name, required, hint, placeholder: 'JSON' }]

  const whole = controlFor(name, { ...schema, description: hint }, required)
  if (whole) return [whole]
  if (isScalar(schema.items)) return [{ kind: 'text', name, required, hint, placeholder: 'Items, with commas' }]
  if (!schema.properties || !explode) return undefined

  const parts = Object.entries(schema.properties).map(([part, shape]) =>
    controlFor(style === 'deepObject' ? `${name}[${part}]` : part, shape, schema.required?.includes(part)),
  )
  return parts.every(part => !!part) ? parts : undefined
}
