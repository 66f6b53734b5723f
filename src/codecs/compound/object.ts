import {
  checkSchema,
  definitionOf,
  type Codec,
  type CodecDefinition,
  type CodecOptions,
  type Schema,
  type Values,
  type WithDefault,
  type Wire,
} from '../codec.js'
import { copyValue } from '../copy.js'
import { MISSING, ParamError, problemOf, refuse, type Problem } from '../problems.js'
import { fieldsOf, type Field } from '../styles/shape.js'
import { decodeChild, encodeChild } from './children.js'
import { compound, type CompoundKind } from './compound.js'
import { entriesOf, put } from './properties.js'

const missing = (key: string): Problem => `[${key}]${MISSING}`

const OBJECT: CompoundKind<Required<Pick<CodecDefinition, 'props'>>> = {
  type: 'object',
  decode(wire, problems) {
    if (!(wire instanceof Map)) refuse('an object')
    const value: Record<string, unknown> = {}
    let complete = true
    let anyRead = false
    for (const { key, names, codec: prop } of fieldsOf(this)) {
      const before = problems.length
      const name = names.find(each => wire.has(each))
      const read = name === undefined ? undefined : decodeChild(prop, name, wire.get(name)!, problems)
      anyRead ||= read != null
      if (read == null && prop.options.required && problems.length === before) problems.push(missing(names[0]!))
      const item = read ?? copyValue(prop.options.default)
      if (item !== undefined) put(value, key, item)
      else if (prop.options.required) complete = false
    }
    // Only bad, blank or unknown properties are no value at all, as they would be for a scalar.
    return complete && (anyRead || !wire.size) ? value : undefined
  },
  encode(value, problems) {
    const given = new Map(entriesOf(value))
    const wire = new Map<string, Wire>()
    for (const { key, names, codec: prop } of fieldsOf(this)) {
      if (given.has(key)) wire.set(names[0]!, encodeChild(prop, key, given.get(key), problems))
      else if (prop.options.required) problems.push(missing(key))
      given.delete(key)
    }
    for (const key of given.keys()) problems.push(problemOf(`expected only ${Object.keys(this.props).join(', ')}`, key))
    return wire
  },
}

function refuseSharedNames(fields: Field[]): void {
  const owners = new Map<string, string>()
  for (const { key, names } of fields) {
    for (const name of names) {
      const owner = owners.get(name) ?? key
      if (owner !== key) throw new ParamError(name, `${owner} and ${key} both claim the key "${name}"; rename one`)
      owners.set(name, key)
    }
  }
}

type OptionalKeys<T> = { [Key in keyof T]: undefined extends T[Key] ? Key : never }[keyof T]
type Flatten<T> = { [Key in keyof T]: T[Key] } & {}

/** A property with no default may be left out. */
export type ObjectValue<Props extends Schema> = Flatten<
  Omit<Values<Props>, OptionalKeys<Values<Props>>> & Partial<Pick<Values<Props>, OptionalKeys<Values<Props>>>>
>

/**
 * An object with fixed keys: `R=100&G=200`, `color[R]=100` as `deepObject`, or in another `style`.
 *
 * A property takes `default`, `required`, `name` and `aliases`, and is written even at its default. An object without a
 * required property is refused whole, and one with no good property has its default. An unknown property is ignored on
 * reading and refused on writing. `undefined` and `null` properties are left out.
 *
 * In a store, a write replaces all the keys that the param owns, and only those keys wake its subscribers.
 */
export function object<Props extends Schema>(
  props: Props,
  options: WithDefault<CodecOptions<NoInfer<ObjectValue<Props>>>, NoInfer<ObjectValue<Props>>>,
): Codec<ObjectValue<Props>>
export function object<Props extends Schema>(
  props: Props,
  options?: CodecOptions<NoInfer<ObjectValue<Props>>>,
): Codec<ObjectValue<Props> | undefined>
export function object(props: Schema, options?: CodecOptions<unknown>): Codec<unknown> {
  checkSchema(props)
  const definitions = Object.entries(props).map(([key, prop]) => [key, definitionOf(prop)] as const)
  const parts = { props: Object.fromEntries(definitions) }
  refuseSharedNames(fieldsOf(parts))
  return compound(OBJECT, parts, options)
}
