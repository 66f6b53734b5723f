import { asCodec, definitionOf, type Codec, type CodecDefinition, type Wire } from '../codecs/codec.js'
import { array } from '../codecs/compound/array.js'
import { object } from '../codecs/compound/object.js'
import { UNTYPED } from '../codecs/compound/untyped.js'
import { refuse } from '../codecs/problems.js'
import { boolean } from '../codecs/scalars/boolean.js'
import { string } from '../codecs/scalars/string.js'
import { tidyGroups } from './tidy.js'
import { OPERATORS, type Filter, type FilterGroup } from './types.js'

const isSingle = (value: unknown) => typeof value !== 'object' && value !== undefined

/** A single value passes for a list of one, as it does for every list in a URL. */
function checkValue({ operator, value }: Filter): void {
  const count = Array.isArray(value) ? value.every(isSingle) && value.length : Number(isSingle(value))
  if (operator === 'in') {
    if (!count) refuse('a list of one value or more for the operator in')
  } else if (operator === 'bt') {
    if (count !== 2) refuse('a list of two values for the operator bt')
  } else if (!isSingle(value)) refuse(`a single value for the operator ${operator}`)
}

function spelledOut(filter: unknown): unknown {
  if (!Array.isArray(filter)) return filter
  const [key, operator, value, not] = filter as unknown[]
  return { key, operator, value, not }
}

/** A blank is off. PHP writes `false` so, and the server takes it so. */
function flagCodec(): Codec<boolean | undefined> {
  const inner = definitionOf(boolean({ blank: true }))
  return asCodec({ ...inner, decode: (wire, problems) => wire !== '' && inner.decode(wire, problems) })
}

const aliased = (codec: CodecDefinition, alias: string, required = false) =>
  asCodec({ ...codec, options: { ...codec.options, aliases: [alias], required } })

function filterCodec(): Codec<Filter> {
  // The aliases are the places in `[key, operator, value, not]`, the server's short form.
  const inner = definitionOf(
    object({
      key: string({ required: true, minLength: 1, aliases: ['0'] }),
      value: aliased(UNTYPED, '2', true),
      operator: string({ required: true, enum: OPERATORS, aliases: ['1'] }),
      not: aliased(definitionOf(flagCodec()), '3'),
    }),
  )
  return asCodec({
    ...inner,
    decode(wire, problems) {
      const known = problems.length
      const filter = inner.decode(wire, problems) as Filter | undefined
      // A filter without its unreadable `not` would select the opposite.
      if (!filter || problems.length > known) return undefined
      checkValue(filter)
      return filter
    },
    encode(value, problems) {
      const filter = spelledOut(value)
      const wire = inner.encode(filter, problems)
      if (!problems.length) checkValue(filter as Filter)
      return wire
    },
  })
}

export function filterGroupsCodec(): Codec<FilterGroup[]> {
  const group = object({ filters: array(filterCodec(), { required: true }), or: flagCodec() })
  const inner = definitionOf(array(group, { style: 'brackets', default: [] }))
  return asCodec({
    ...inner,
    decode: (wire, problems) => tidyGroups((inner.decode(wire, problems) ?? []) as FilterGroup[]),
    encode(value, problems): Wire {
      // The first pass only checks, so that a problem names its place in the value as it was given.
      const unchecked = inner.encode(value, problems)
      return problems.length ? unchecked : inner.encode(tidyGroups(value as FilterGroup[]), problems)
    },
  })
}
