// @vitest-environment node
import fc from 'fast-check'
import { array, bytes, custom, formatQuery, json, ParamError, parseQuery, record, string } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { formatOf } from '../../src/codecs/styles/format.ts'
import { parseParam } from '../../src/openapi/parse-param.ts'
import { writePathStyle } from '../../src/openapi/path-styles.ts'
import { GROUPS, isPathStyle } from './arbitraries.ts'
import { accepted, anyText, holds, read, write } from './support.ts'

const isEmpty = value => value === '' || (Array.isArray(value) && !value.length)

/** The values that docs/wire-format.md lists as having no URL of their own. */
function isException(codec, value, { style, explode } = codec.options) {
  if (style === 'brackets' || style === 'deepObject') {
    if (!codec.item && !codec.props) return false
    const entries = Object.entries(value)
    if (entries.length === 1 && entries[0][0] === '' && isEmpty(entries[0][1])) return true
    return entries.some(([key, item]) => isException(codec.item ?? codec.props[key], item, { style }))
  }
  if (codec.type === 'array') return value.length === 1 && value[0] === ''
  if (codec.type !== 'record' || explode === false) return false
  return style === 'form'
    ? isEmpty(value['p[]'])
    : style === 'matrix' && value.p === '' && Object.keys(value).length === 1
}

function throughUrl(codec, value) {
  if (isPathStyle(codec.options)) {
    const text = writePathStyle('p', codec.encode(value, []), formatOf(codec.options))
    expect(new URL(`http://localhost/x${text}`).pathname).toBe(`/x${text}`)
    expect(text).not.toContain('/')
    return parseParam('p', text, codec)
  }
  const query = formatQuery({ p: codec }, { p: value })
  const url = new URL(`http://localhost/?${query}`)
  expect(url.search).toBe(`?${query}`)
  const { values, issues } = parseQuery({ p: codec }, url)
  expect(issues).toEqual([])
  return values.p
}

const casesOf = ({ kinds, options }, valuesOf) =>
  fc.oneof(
    ...kinds.flatMap(kind =>
      [false, true].map(allowReserved =>
        fc.tuple(fc.constant(kind.declare({ ...options, allowReserved })), valuesOf(kind)),
      ),
    ),
  )

const label = fc.oneof(anyText, fc.constantFrom('', '0', '1', 'a', '4000000000', '__proto__', 'prototype'))
const key = fc.tuple(
  fc.constantFrom('p', 'p', 'a', '__proto__'),
  fc.array(
    label.map(text => `[${text}]`),
    { maxLength: 4 },
  ),
)
const raw = fc.oneof(anyText, fc.json({ maxDepth: 1 }), fc.string({ unit: fc.constantFrom(...'1,|.;=%2Ca \ud800') }))
const hostileQuery = fc
  .array(fc.tuple(key, raw), { maxLength: 5 })
  .map(pairs => pairs.map(([[root, labels], text]) => `${root}${labels.join('')}=${text}`).join('&'))

const prototypes = () => [Object, Array, Map, Function].map(kind => Object.getOwnPropertyNames(kind.prototype).join())

function hasOddPrototype(value) {
  if (typeof value !== 'object' || !value) return false
  const isUsual = [Object, Array, Date, Uint8Array].some(kind => Object.getPrototypeOf(value) === kind.prototype)
  return !isUsual || Object.values(value).some(hasOddPrototype)
}

describe.each(GROUPS)('$name with $options', group => {
  it('read back what they wrote, through a URL that leaves the text alone', () => {
    holds(
      fc.property(
        casesOf(group, kind => kind.values),
        ([codec, value]) => {
          fc.pre(!isException(codec, value))
          expect(throughUrl(codec, value)).toEqual(value)
        },
      ),
    )
  })

  it('read any text without a crash, and touch no prototype', () => {
    const before = prototypes()
    const readPath = (codec, text) => {
      try {
        return parseParam('p', text, codec)
      } catch (error) {
        if (!(error instanceof ParamError)) throw error
      }
    }
    const inPath = isPathStyle(group.options)
    const texts = inPath
      ? fc.tuple(fc.constantFrom('', '.', ';', ';p='), raw).map(parts => parts.join(''))
      : hostileQuery
    holds(
      fc.property(
        casesOf(group, () => texts),
        ([codec, text]) => {
          const { value, issues = [] } = inPath ? { value: readPath(codec, text) } : read(codec, text)
          // A crash that was caught on the way would show as an issue in the engine's words.
          expect(issues.filter(message => !message.includes(': expected '))).toEqual([])
          expect(hasOddPrototype(value)).toBe(false)
        },
      ),
    )
    expect(prototypes()).toEqual(before)
  })
})

describe('the values that have no URL of their own', () => {
  it.each([
    [array(string()), [''], []],
    [array(string(), { explode: false }), [''], []],
    [record(string(), { style: 'brackets' }), { '': '' }, {}],
    [record(string()), { 'p[]': '' }, {}],
    [bytes(), new Uint8Array(), undefined],
    [custom({ decode: String, encode: String }), '', undefined],
    [json(), [-0], [0]],
    [string(), '\ud800', '\uFFFD'],
  ])('read back as their nearest neighbour (%#)', (codec, value, neighbour) => {
    expect(read(codec, write(codec, value))).toEqual(accepted(neighbour))
  })
})
