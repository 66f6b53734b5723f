import type { JsonSchema } from 'liveparams/openapi'
import { asJson } from '../common/json-text.js'
import { TextField } from '../common/text-field.js'
import { ManyChoices, OneChoice } from './choice-fields.js'
import { propertyOf, type Slot } from './slot.js'
import { asLines, asScalar, choicesOf, isScalar } from './typed-text.js'

interface Props {
  name: string
  shape: JsonSchema
  slot: Slot
  required?: boolean
}

const EXAMPLES = new Map([
  ['date', '2026-05-10'],
  ['date-time', '2026-05-10T08:30:00Z'],
])

/** The control that suits a param's JSON Schema. */
export function ParamField({ name, shape, slot, required }: Props) {
  const { type, items, properties, format = '', description } = shape
  const field = { name, label: required ? `${name} (required)` : name, hint: description }

  const choices = choicesOf(shape)
  if (choices) return <OneChoice {...field} choices={choices} {...asScalar(shape, slot)} />
  if (isScalar(shape)) {
    const placeholder = String(shape.default ?? EXAMPLES.get(format) ?? type)
    return <TextField {...field} placeholder={placeholder} {...asScalar(shape, slot)} />
  }

  const itemChoices = choicesOf(items)
  if (itemChoices) return <ManyChoices {...field} choices={itemChoices} {...asLines(shape, slot)} />
  if (isScalar(items))
    return <TextField {...field} rows={3} placeholder="One item to a line" {...asLines(shape, slot)} />

  // An object with required properties is refused until it has them all, so it is edited whole.
  if (properties && !shape.required?.length) {
    return Object.entries(properties).map(([key, property]) => (
      <ParamField key={key} name={`${name}.${key}`} shape={property} slot={propertyOf(slot, key)} />
    ))
  }
  return <TextField {...field} rows={3} placeholder="JSON" {...asJson(slot.get, slot.set)} />
}
