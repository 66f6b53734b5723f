// @vitest-environment node
import fc from 'fast-check'
import { array, object, record, string } from 'liveparams'
import { createQuerySerializer, defaultPathSerializer } from 'openapi-fetch'
import qs from 'qs'
import { describe, expect, it } from 'vitest'
import { parseParam } from '../../src/openapi/parse-param.ts'
import { QueryParams } from '../../src/openapi/query-params.ts'
import { accepted, anyText, holds, read, write } from './support.ts'

const some = item => fc.array(item, { minLength: 1, maxLength: 4 })
const filled = anyText.filter(Boolean)
const dictionary = (key, value) => fc.dictionary(key, value, { minKeys: 1, maxKeys: 3, noNullPrototype: true })

describe('beside URLSearchParams', () => {
  it('an exploded record of lists has the same pairs, in both directions', () => {
    const codec = record(array(string()))
    holds(
      fc.property(dictionary(anyText, some(filled)), value => {
        const pairs = Object.entries(value).flatMap(([key, items]) => items.map(item => [key, item]))
        expect([...new URLSearchParams(write(codec, value))]).toEqual(pairs)
        expect(read(codec, new URLSearchParams(pairs))).toEqual(accepted(value))
      }),
    )
  })

  it.each(['spaceDelimited', 'pipeDelimited', 'brackets', 'deepObject'])('%s survives being rewritten by it', style => {
    const codec = record(string(), { style })
    holds(
      fc.property(dictionary(anyText, filled), value => {
        expect(read(codec, new URLSearchParams(write(codec, value)))).toEqual(accepted(value))
      }),
    )
  })
})

describe.each(['brackets', 'deepObject'])('beside qs, %s', style => {
  const row = object({ id: string(), tags: array(string()), grid: array(array(string())) })
  const codec = object({ q: string(), rows: array(row), by: record(record(string())) }, { style })
  // qs has no escape for a bracket in a key, takes digits for an index, and drops the names of Object.prototype.
  const name = filled.filter(text => !/[[\]]|%(25)*5[BD]|^\d+$/i.test(text) && !(text in {}))
  const values = fc.record({
    q: anyText,
    rows: some(fc.record({ id: anyText, tags: some(anyText), grid: some(some(anyText)) })),
    by: dictionary(name, dictionary(name, anyText)),
  })

  it('is read by it', () => {
    holds(fc.property(values, value => void expect(qs.parse(write(codec, value))).toEqual({ p: value })))
  })

  it.each([{}, { encodeValuesOnly: true }, { format: 'RFC1738' }])('reads what it writes with %o', options => {
    const fits = value => !options.encodeValuesOnly || !/[&=%+#]/.test(JSON.stringify(value.by))
    holds(
      fc.property(values.filter(fits), value => {
        expect(read(codec, qs.stringify({ p: value }, options))).toEqual(accepted(value))
      }),
      100,
    )
  })
})

it('a list in brackets has the bytes that qs writes', () => {
  holds(
    fc.property(some(anyText), p => {
      const theirs = qs.stringify({ p }, { arrayFormat: 'brackets', encodeValuesOnly: true })
      expect(write(array(string(), { style: 'brackets' }), p)).toBe(theirs)
    }),
  )
})

describe("beside openapi-fetch's serializer", () => {
  // It leaves | [ ] and ! ' ( ) * raw, which the specification encodes, and it does not encode keys.
  const strict = text => text.replace(/[|[\]!'()*]/g, mark => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
  const key = fc.stringMatching(/^[a-z]{1,4}$/)
  /** Without a delimiter or its escape, for which the specification has no rule. */
  const item = filled.filter(text => !/[ |.]|%(25)*(20|7C|2E)/.test(text))
  const KINDS = {
    string: [string, filled],
    array: [options => array(string(), options), some(item)],
    object: [options => record(string(), options), dictionary(key, item)],
  }

  it.each([
    ['string', 'form', true],
    ['array', 'form', true],
    ['array', 'form', false],
    ['array', 'spaceDelimited', false],
    ['array', 'pipeDelimited', false],
    ['object', 'form', true],
    ['object', 'form', false],
    ['object', 'deepObject', true],
  ])('%s in a query, %s, explode %s', (kind, style, explode) => {
    const [declare, values] = KINDS[kind]
    const codec = declare({ style, explode })
    const serialize = createQuerySerializer({ [kind]: { style, explode } })
    holds(
      fc.property(values, p => {
        expect(write(codec, p)).toBe(strict(serialize({ p })))
        expect(read(codec, serialize({ p }))).toEqual(accepted(p))
      }),
    )
  })

  describe.each(Object.keys(KINDS))('%s in a path', kind => {
    it.each([
      ['{p}', 'simple', false],
      ['{p*}', 'simple', true],
      ['{.p}', 'label', false],
      ['{.p*}', 'label', true],
      ['{;p}', 'matrix', false],
      ['{;p*}', 'matrix', true],
    ])('%s', (template, style, explode) => {
      const [declare, values] = KINDS[kind]
      holds(
        fc.property(values, p => {
          const theirs = defaultPathSerializer(template, { p })
          const ours = new QueryParams()
          ours.append('p', p, { style, explode })
          expect(String(ours)).toBe(strict(theirs))
          expect(parseParam('p', theirs, declare({ style, explode }))).toEqual(p)
        }),
      )
    })
  })
})
