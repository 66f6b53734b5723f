import { asCodec, type Codec } from '../../codecs/codec.js'
import { array } from '../../codecs/compound/array.js'
import { object } from '../../codecs/compound/object.js'
import { record } from '../../codecs/compound/record.js'
import { takeTheRest } from '../../codecs/compound/the-rest.js'
import { UNTYPED } from '../../codecs/compound/untyped.js'
import { copyValue } from '../../codecs/copy.js'
import { string } from '../../codecs/scalars/string.js'
import type { RestCodec } from '../../codecs/schema.js'
import { compoundLayout } from '../../codecs/styles/layout.js'
import { textOf, withoutUndefined } from '../document.js'
import { withoutUnion } from '../shapes/combine.js'
import { typeOf, type Shape } from '../shapes/shape.js'
import { withDefault } from './defaults.js'
import { leftoversOf, reasonForLeftover } from './leftovers.js'
import { aliasesOf } from './parameters.js'
import { scalarCodec, withOptions, within, type Context } from './scalar-codec.js'

/** How much a style has room for at one place in a value. */
export type Room = 'scalar' | 'list' | 'flat' | 'objectOfLists' | 'anything'

function textCodec(reason: string, room: Room, context: Context): Codec<unknown> {
  context.report(`${reason}, so it is read as text`)
  const anything: RestCodec = { ...UNTYPED, layout: compoundLayout, copy: copyValue, takeTheRest }
  return room === 'anything' ? asCodec(anything) : string()
}

function listCodec({ items = {}, minItems, maxItems, uniqueItems }: Shape, room: Room, context: Context) {
  const item = valueCodec(items, room === 'anything' ? room : 'scalar', within(context, '[]'))
  return array(item, withoutUndefined({ minItems, maxItems, uniqueItems }))
}

function objectCodec({ properties = {}, required, additionalProperties: others }: Shape, room: Room, context: Context) {
  const inside = room === 'anything' ? room : room === 'objectOfLists' ? 'list' : 'scalar'
  const undeclared = required?.filter(name => !Object.hasOwn(properties, name)) ?? []
  if (undeclared.length)
    context.report(`it requires ${undeclared.join(', ')} without declaring it, which is not checked`)
  if (!Object.keys(properties).length) return record(valueCodec(others || {}, inside, within(context, '[*]')))
  if (others) context.report('it allows further properties, but only the declared ones are read')

  const props = Object.entries(properties).map(([name, shape]) => {
    const { description, hints = {} } = shape
    const key = textOf(hints.key) ?? name
    const place = within(context, `[${name}]`)
    const codec = withOptions(valueCodec(shape, inside, place), {
      name: key === name ? undefined : name,
      aliases: aliasesOf(hints),
      required: required?.includes(name) || undefined,
      description,
    })
    return [key, withDefault(codec, shape, place)] as const
  })
  return object(Object.fromEntries(props))
}

/** The codec for a shape. The parts that have no type, or that the style has no room for, become text. */
export function valueCodec(given: Shape, room: Room, context: Context): Codec<unknown> {
  const shape = withoutUnion(given, context.report)
  const type = typeOf(shape)
  for (const keyword of leftoversOf(shape)) context.report(reasonForLeftover(keyword, shape))
  if (shape.enum?.length === 0) context.report('its enums have no member in common, so it takes no value')
  if (type !== 'array' && type !== 'object') {
    const reason = shape.gap ?? (type ? `its type is ${type}` : 'its schema has no type')
    return scalarCodec(shape, context) ?? textCodec(reason, room, context)
  }
  if (room === 'scalar' || (room === 'list' && type === 'object')) {
    return textCodec(`its style cannot hold a nested ${type}`, room, context)
  }
  return (type === 'array' ? listCodec : objectCodec)(shape, room, context)
}
