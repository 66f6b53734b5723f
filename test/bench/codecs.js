import fastQuerystring from 'fast-querystring'
import { array, boolean, formatQuery, integer, list, number, object, parseQuery, string } from 'liveparams'
import { deepStrictEqual } from 'node:assert'
import * as nuqs from 'nuqs/server'
import * as picoquery from 'picoquery'
import qs from 'qs'
import { median, printTable, processorTime, verdict } from './report.js'

const INPUTS = 4000
const ROUNDS = 61

const SORTS = ['relevance', 'price', 'newest']
const WORDS = ['boots', 'rain coat', 'café', 'wool', 'red', 'tent', 'lamp']
const word = index => WORDS[index % WORDS.length]

// Every input differs from every other, so that no cache can answer for a parser.
const flatValues = Array.from({ length: INPUTS }, (_, index) => ({
  q: `${word(index)}${index}`,
  brand: `brand-${index % 97}`,
  lang: ['en', 'de', 'fr'][index % 3],
  page: index + 2,
  size: 10 + (index % 90),
  min: (index % 500) + 0.5,
  max: 1000 + index,
  stock: index % 2 === 0,
  sort: SORTS[index % 3],
  tags: [`a${index % 13}`, `b${index % 7}`, 'sale'],
}))

const flatSchema = {
  q: string(),
  brand: string(),
  lang: string(),
  page: integer(),
  size: integer(),
  min: number(),
  max: number(),
  stock: boolean(),
  sort: string({ enum: SORTS }),
  tags: array(string(), { explode: false }),
}

const nuqsParsers = {
  q: nuqs.parseAsString,
  brand: nuqs.parseAsString,
  lang: nuqs.parseAsString,
  page: nuqs.parseAsInteger,
  size: nuqs.parseAsInteger,
  min: nuqs.parseAsFloat,
  max: nuqs.parseAsFloat,
  stock: nuqs.parseAsBoolean,
  sort: nuqs.parseAsStringLiteral(SORTS),
  tags: nuqs.parseAsArrayOf(nuqs.parseAsString),
}
const nuqsLoad = nuqs.createLoader(nuqsParsers)
const nuqsSerialize = nuqs.createSerializer(nuqsParsers)

const nestedValues = flatValues.map(({ q, min, max, tags, page }, index) => ({
  filter: { name: q, price: { min, max }, tags },
  sort: [
    { key: word(index), direction: 'asc' },
    { key: 'id', direction: 'desc' },
  ],
  page,
}))

const nestedSchema = {
  filter: object(
    { name: string(), price: object({ min: number(), max: number() }), tags: array(string()) },
    { style: 'brackets' },
  ),
  sort: array(object({ key: string(), direction: string() }), { style: 'brackets' }),
  page: integer(),
}

/** A string as it arrives from a socket: in one piece, not as the tree of parts that concatenation leaves. */
const received = text => Buffer.from(text).toString()
const flatQueries = flatValues.map(values => received(formatQuery(flatSchema, values)))
const nestedQueries = nestedValues.map(values => received(formatQuery(nestedSchema, values)))
const picoOptions = { nesting: true, nestingSyntax: 'index', arrayRepeat: true, arrayRepeatSyntax: 'bracket' }

// The contenders must agree on the answers before their times mean anything.
const asText = values =>
  JSON.parse(JSON.stringify(values, (_, value) => (typeof value === 'number' ? String(value) : value)))
flatValues.forEach((values, index) => {
  deepStrictEqual(parseQuery(flatSchema, flatQueries[index]).values, values)
  deepStrictEqual(nuqsLoad(flatQueries[index]), values)
  deepStrictEqual(parseQuery(flatSchema, nuqsSerialize(values)).values, values)
  deepStrictEqual(parseQuery(nestedSchema, nestedQueries[index]).values, nestedValues[index])
  deepStrictEqual(qs.parse(nestedQueries[index]), asText(nestedValues[index]))
})

/** Median microseconds per call. The contenders take turns, so that a busy moment hits them alike. */
function race(inputs, contenders) {
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, times: [] }))
  const results = new Array(inputs.length)
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, times } of entries) {
      const start = processorTime()
      for (let index = 0; index < inputs.length; index++) results[index % 16] = run(inputs[index])
      times.push((processorTime() - start) / inputs.length)
    }
  }
  return entries.map(({ name, times }) => ({ name, time: median(times) }))
}

function compare(title, inputs, target, contenders) {
  const [ours, ...peers] = race(inputs, contenders)
  printTable(title, [
    [ours.name, `${ours.time.toFixed(2)} µs`],
    ...peers.map(({ name, time }, index) => [
      name,
      `${time.toFixed(2)} µs`,
      `we take ${(ours.time / time).toFixed(2)} of it`,
      index ? '' : verdict(ours.time / time, target),
    ]),
  ])
}

compare('Typed parse of ten pairs', flatQueries, 0.8, {
  liveparams: query => parseQuery(flatSchema, query),
  nuqs: query => nuqsLoad(query),
  'fast-querystring (untyped)': query => fastQuerystring.parse(query),
})

// As a search form and an ad leave them. Each has a `+`, a percent escape and a key that no one declared.
const messyQueries = flatValues.map((values, index) => {
  const query = formatQuery(flatSchema, { ...values, q: `${values.q} sale`, brand: `café-${index % 97}` })
  return received(`${query.replaceAll('%20', '+')}&utm_source=mail-${index}`)
})
const everydaySchema = { ...flatSchema, tags: list(string()) }

for (const [tags, schema] of Object.entries({ array: flatSchema, list: everydaySchema })) {
  for (const query of messyQueries) deepStrictEqual(parseQuery(schema, query), { values: nuqsLoad(query), issues: [] })
  compare(`Typed parse of ten pairs with a +, a percent escape and an undeclared key (${tags})`, messyQueries, 0.8, {
    liveparams: query => parseQuery(schema, query),
    nuqs: query => nuqsLoad(query),
  })
}

/** The engine puts off joining a string's parts until someone reads it. Reading it counts that work too. */
const used = text => text.charCodeAt(text.length - 1)

compare('Typed format of ten pairs', flatValues, 0.2, {
  liveparams: values => used(formatQuery(flatSchema, values)),
  nuqs: values => used(nuqsSerialize(values)),
  'fast-querystring (untyped)': values => used(fastQuerystring.stringify(values)),
})

compare('Typed format of ten pairs (list)', flatValues, 0.2, {
  liveparams: values => used(formatQuery(everydaySchema, values)),
  nuqs: values => used(nuqsSerialize(values)),
})

compare('Parse of a nested bracket query', nestedQueries, 0.5, {
  liveparams: query => parseQuery(nestedSchema, query),
  'qs (untyped)': query => qs.parse(query),
  'picoquery (untyped)': query => picoquery.parse(query, picoOptions),
})
