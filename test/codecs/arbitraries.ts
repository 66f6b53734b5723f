import fc from 'fast-check'
import * as lp from 'liveparams'
import { anyText } from './support.ts'

// Each "kind" is a way to declare a codec, with the values that it takes.

const kind = (declare, values) => ({ declare, values })

const taggedJson = fc.letrec(tie => ({
  any: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(anyText, fc.integer(), fc.boolean(), fc.bigInt(), fc.date({ noInvalidDate: true })),
    fc.array(fc.option(tie('any')), { maxLength: 2 }),
    fc.dictionary(anyText, tie('any'), { maxKeys: 2, noNullPrototype: true }),
    fc.record({ $type: fc.constantFrom('Date', 'Object', 'Map', 'Other'), $value: tie('any') }),
    fc.array(fc.tuple(anyText, tie('any')), { maxLength: 2 }).map(entries => new Map(entries)),
    fc.array(tie('any'), { maxLength: 2 }).map(items => new Set(items)),
  ),
})).any

const days = fc
  .date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
  .map(day => day.toISOString().slice(0, 10))
const MEMBERS = ['a', 'A', 'b c', 'd|e', 'f.g']
const boxed = { decode: text => ({ text: text.slice(1) }), encode: ({ text }) => `:${text}` }

export const SCALARS = {
  string: kind(lp.string, anyText),
  enum: kind(options => lp.string({ ...options, enum: MEMBERS }), fc.constantFrom(...MEMBERS)),
  integer: kind(lp.integer, fc.maxSafeInteger()),
  number: kind(
    lp.number,
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(value => value + 0),
  ),
  bigint: kind(lp.bigint, fc.bigInt()),
  boolean: kind(lp.boolean, fc.boolean()),
  date: kind(lp.date, days),
  dateTime: kind(lp.dateTime, fc.date({ noInvalidDate: true })),
  base64url: kind(lp.bytes, fc.uint8Array({ minLength: 1 })),
  zBase32: kind(options => lp.bytes({ ...options, encoding: 'z-base32' }), fc.uint8Array({ minLength: 1 })),
  json: kind(lp.json, taggedJson),
  custom: kind(options => lp.custom({ ...options, ...boxed }), fc.record({ text: anyText })),
  refine: kind(options => lp.refine(lp.string(options), text => text), anyText),
}

export const listOf = ({ declare, values }) =>
  kind(options => lp.array(declare(), options), fc.array(values, { maxLength: 4 }))

export const recordOf = ({ declare, values }) =>
  kind(options => lp.record(declare(), options), fc.dictionary(anyText, values, { maxKeys: 3 }))

const PROPS = ['a', '0', '__proto__', 'x,y|z .[=]%2C']

export const objectOf = ({ declare, values }) =>
  kind(
    options => lp.object(Object.fromEntries(PROPS.map(name => [name, declare()])), options),
    fc.dictionary(fc.constantFrom(...PROPS), values),
  )

const both = style => [
  { style, explode: true },
  { style, explode: false },
]

export const FLAT_STYLES = [...both('form'), { style: 'spaceDelimited' }, { style: 'pipeDelimited' }]
export const PATH_STYLES = ['matrix', 'label', 'simple'].flatMap(both)
export const NESTING_STYLES = [{ style: 'brackets' }, { style: 'deepObject' }]

const nestedKinds = [listOf, objectOf, recordOf].flatMap(outer =>
  [listOf, objectOf, recordOf].flatMap(middle =>
    [SCALARS.string, listOf(SCALARS.string), recordOf(SCALARS.integer)].map(inner => [outer, outer(middle(inner))]),
  ),
)

const fits = (wrap, { style }) => wrap !== listOf || style !== 'deepObject'

/** Every codec in every style that can hold it, by groups that each make one test. */
export const GROUPS = [
  ...[{ style: 'form' }, { style: 'brackets' }, ...PATH_STYLES].map(options => ({
    name: 'scalars',
    options,
    kinds: Object.values(SCALARS),
  })),
  ...[...FLAT_STYLES, ...NESTING_STYLES, ...PATH_STYLES].flatMap(options =>
    [listOf, objectOf, recordOf]
      .filter(wrap => fits(wrap, options))
      .map(wrap => ({ name: `${wrap.name} scalars`, options, kinds: Object.values(SCALARS).map(wrap) })),
  ),
  ...NESTING_STYLES.map(options => ({
    name: 'nested values',
    options,
    kinds: nestedKinds.filter(([outer]) => fits(outer, options)).map(([, nested]) => nested),
  })),
  {
    name: 'objects of lists',
    options: { style: 'form' },
    kinds: [objectOf, recordOf].map(wrap => wrap(listOf(SCALARS.integer))),
  },
]

export const isPathStyle = ({ style }) => PATH_STYLES.some(each => each.style === style)
