// @vitest-environment node
import { transformSync } from 'esbuild'
import fc from 'fast-check'
import * as lp from 'liveparams'
import { readFileSync } from 'node:fs'
import * as nuqs from 'nuqs/server'
import * as uqp from 'use-query-params'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { accepted, anyText, holds, read } from './support.ts'

// The peers' parsers and our codecs both come from the page's own tables, so the page cannot drift from the truth.

const page = readFileSync('docs/moving-from-peers.md', 'utf8')

function customCodecs() {
  const [, example] = /## Forms that need custom\s+```ts(.*?)```/s.exec(page)
  const { code } = transformSync(example, { loader: 'ts', format: 'cjs' })
  const module = {}
  new Function('module', 'require', code)(module, () => lp)
  return module.exports
}

const words = ['new', 'old one', 'é&']
const numbers = [-1, 0.5, 10]
const schema = z.object({ id: z.number(), name: z.string() })

function evaluate(expression, library) {
  const scope = Object.entries({ ...library, words, numbers, schema }).filter(([name]) => expression.includes(name))
  return new Function(...scope.map(([name]) => name), `return ${expression}`)(...scope.map(([, value]) => value))
}

const ours = { ...lp, ...customCodecs() }

function tableUnder(heading) {
  const [table] = new RegExp(`^\\| ${heading} +\\| Codec.*?\n\n`, 'ms').exec(page)
  return [...table.matchAll(/^\| `(.+?)` +\| `(.+?)` +\|$/gm)].map(([, theirs, codec]) => ({ theirs, codec }))
}

const float = fc.double({ noNaN: true, noDefaultInfinity: true }).map(value => value + 0)
const instant = fc.date({ min: new Date('1000-01-02'), max: new Date('9999-12-30'), noInvalidDate: true })
const word = fc.constantFrom(...words)
const row = fc.record({ id: fc.integer(), name: anyText }, { noNullPrototype: true })
const itemText = anyText.filter(text => !/%(25|00|5F)/.test(text))
const listOf = item => fc.array(item, { minLength: 1, maxLength: 4 })
const objectOf = value => fc.dictionary(fc.stringMatching(/^[a-z]{1,5}$/), value, { minKeys: 1, noNullPrototype: true })

const NUQS = {
  name: 'nuqs',
  library: nuqs,
  rows: tableUnder('Parser'),
  isParser: name => name.startsWith('parseAs'),
  write: (p, value) => nuqs.createSerializer({ p })({ p: value }).slice(1),
  read: (p, query) => nuqs.createLoader({ p })(`?${query}`).p,
  values: {
    parseAsString: anyText,
    parseAsInteger: fc.maxSafeInteger(),
    parseAsFloat: float,
    parseAsBoolean: fc.boolean(),
    'parseAsStringLiteral(words)': word,
    'parseAsStringEnum(words)': word,
    'parseAsNumberLiteral(numbers)': fc.constantFrom(...numbers),
    parseAsTimestamp: instant,
    parseAsIsoDateTime: instant,
    parseAsIsoDate: instant,
    'parseAsJson(schema)': row,
    'parseAsArrayOf(parseAsString)': fc.array(itemText),
    "parseAsArrayOf(parseAsInteger, ';')": fc.array(fc.integer()),
    'parseAsArrayOf(parseAsJson(schema))': fc.array(row.filter(({ name }) => !name.includes('%25'))),
    'parseAsNativeArrayOf(parseAsString)': fc.array(anyText).filter(items => String(items) || items.length !== 1),
    parseAsIndex: fc.nat(),
    parseAsHex: fc.integer(),
  },
  differences: [
    ['parseAsFloat', 'Infinity', Infinity, undefined],
    ['parseAsInteger', '9007199254740993', 2 ** 53, undefined],
    ['parseAsArrayOf(parseAsString)', '%25252C', ['%252C'], ['%2C']],
    ['parseAsArrayOf(parseAsString)', '%2500', ['%00'], ['']],
    ['parseAsNativeArrayOf(parseAsString)', '', [''], []],
    ['parseAsInteger', '12px', 12, undefined],
    ['parseAsBoolean', '1', false, true],
  ],
}

const USE_QUERY_PARAMS = {
  name: 'use-query-params',
  library: uqp,
  rows: tableUnder('Type'),
  isParser: name => /^(?!use).*Param$/.test(name),
  write: (p, value) => uqp.objectToSearchString(uqp.encodeQueryParams({ p }, { p: value })),
  read: (p, query) => uqp.decodeQueryParams({ p }, uqp.searchStringToObject(query)).p,
  values: {
    StringParam: anyText,
    NumberParam: float,
    BooleanParam: fc.boolean(),
    DateParam: instant,
    DateTimeParam: instant,
    JsonParam: row,
    'createEnumParam(words)': word,
    ArrayParam: listOf(anyText),
    NumericArrayParam: listOf(float),
    'createEnumArrayParam(words)': listOf(word),
    DelimitedArrayParam: fc.array(itemText),
    DelimitedNumericArrayParam: fc.array(float),
    'createEnumDelimitedArrayParam(words)': listOf(word),
    ObjectParam: objectOf(fc.stringMatching(/^[a-z &=é-]*$/)),
    NumericObjectParam: objectOf(float),
  },
  differences: [
    ['NumberParam', 'NaN', NaN, undefined],
    ['NumberParam', 'Infinity', Infinity, undefined],
    ['ObjectParam', '', {}, undefined],
    ['DelimitedArrayParam', '%255F', ['%5F'], ['_']],
  ],
}

describe.each([NUQS, USE_QUERY_PARAMS])('links from $name', peer => {
  it('have a row on the page for each of its parsers', () => {
    const listed = new Set(peer.rows.map(({ theirs }) => theirs.split('(')[0]))
    expect([...listed].sort()).toEqual(Object.keys(peer.library).filter(peer.isParser).sort())
  })

  it.each(peer.rows)('read the same with $codec as with $theirs', ({ theirs, codec }) => {
    const parser = evaluate(theirs, peer.library)
    const declared = evaluate(codec, ours)
    const property = fc.property(peer.values[theirs], value => {
      // As the address bar holds it.
      const query = new URL(`http://localhost/?${peer.write(parser, value)}`).search.slice(1)
      const expected = peer.read(parser, query)
      expect(read(declared, query)).toEqual(
        accepted(codec === 'date()' ? expected.toISOString().slice(0, 10) : expected),
      )
    })
    holds(property)
  })

  it.each(peer.differences)('differ, as the page says, for %s on "%s"', (theirs, text, theirValue, ourValue) => {
    const { codec } = peer.rows.find(each => each.theirs === theirs)
    expect(peer.read(evaluate(theirs, peer.library), `p=${text}`)).toEqual(theirValue)
    expect(read(evaluate(codec, ours), `p=${text}`).value).toEqual(ourValue)
  })
})
