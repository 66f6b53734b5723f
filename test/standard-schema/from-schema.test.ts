// @vitest-environment node
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import fc from 'fast-check'
import { bigint, custom, dateTime, formatQuery, integer, ParamError, parseQuery, prefixed, string } from 'liveparams'
import { fromSchema } from 'liveparams/standard-schema'
import * as v from 'valibot'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { DEFAULTS, FILTERS } from './filters.ts'

let warn
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

const zod = a => z.object({ a })
const valibot = a => toStandardJsonSchema(v.object({ a }))
const ark = a => type({ a })
const keysOf = ({ issues }) => issues.map(issue => issue.key).sort()

describe.each(FILTERS)('filters in %s', (_library, schema) => {
  const filters = fromSchema(schema)

  it('have their defaults in an empty query, and leave them out', () => {
    expect(parseQuery(fromSchema(schema), '')).toEqual({ values: DEFAULTS, issues: [] })
    expect(formatQuery(filters, DEFAULTS)).toBe('')
    expect(warn).not.toHaveBeenCalled()
  })

  it('take each type from the schema, never from the text', () => {
    const { values } = parseQuery(filters, 'q=007&page=007&max=1.5&sale=1&tags=1,true&sort=PRICE&view={"zoom":3}')
    const view = { zoom: 3 }
    expect(values).toEqual({ q: '007', page: 7, max: 1.5, sale: true, tags: ['1', 'true'], sort: 'price', view })
  })

  it('are written as our own codecs write them', () => {
    const query = formatQuery(filters, { q: ' a b ', sale: false, tags: ['a', 'b'], view: { zoom: 3 } })
    expect(query.split('&').sort()).toEqual(['q=a%20b', 'sale=false', 'tags=a,b', 'view=%7B%22zoom%22%3A3%7D'])
  })

  it('read blank fields as not set', () => {
    expect(parseQuery(filters, 'q=&page=&sort=&max=&sale=&tags=&view=')).toEqual({ values: DEFAULTS, issues: [] })
  })

  it('check each key on a read, and let no bad one spoil another', () => {
    const parsed = parseQuery(filters, 'q=admin&page=0&sort=price&tags=a,b,c,d&view={"zoom":99}&max=5')
    expect(parsed.values).toEqual({ ...DEFAULTS, sort: 'price', max: 5 })
    expect(keysOf(parsed)).toEqual(['page', 'q', 'tags', 'view'])
    expect(parsed.issues).toContainEqual({ key: 'q', message: 'q: reserved, found "admin"' })
    expect(parsed.issues.find(({ key }) => key === 'view').message).toMatch(/^view\[zoom\]: /)
  })

  it.each([{ q: 'admin' }, { page: 0 }, { page: 1.5 }, { sort: 'size' }, { view: { zoom: 99 } }])(
    'refuse to write %j',
    values => expect(() => formatQuery(filters, values)).toThrow(ParamError),
  )

  it('give each reader its own default', () => {
    parseQuery(filters, '').values.tags.push('mine')
    expect(parseQuery(filters, '').values.tags).toEqual([])
  })

  it('take a prefix', () => {
    const users = prefixed('users.', filters)
    expect(formatQuery(users, { page: 2 })).toBe('users.page=2')
    expect(parseQuery(users, 'users.tags=a,b&page=5').values).toEqual({ ...DEFAULTS, tags: ['a', 'b'] })
  })

  it('come back equal from the URL, whatever the schema accepts', () => {
    const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('', '007', 'null', 'a,b', '%2C', '%00', ' '))
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map(each => each + 0)
    const inputs = fc.record(
      {
        q: text,
        page: fc.maxSafeNat(),
        sort: fc.constantFrom('name', 'price'),
        max: fc.option(number),
        sale: fc.boolean(),
        tags: fc.array(text, { maxLength: 4 }),
        view: fc.record({ zoom: number }, { noNullPrototype: true }),
      },
      { requiredKeys: [], noNullPrototype: true },
    )
    const property = fc.property(inputs, input => {
      const { value, issues } = schema['~standard'].validate(input)
      fc.pre(!issues)
      const query = formatQuery(filters, value)
      expect(parseQuery(filters, '?' + query)).toEqual({ values: value, issues: [] })
      expect(parseQuery(filters, new URLSearchParams(query)).values).toEqual(value)
    })
    fc.assert(property, { seed: 25, numRuns: 200 })
  })
})

describe('a key', () => {
  const Tree = z.object({ children: z.lazy(() => z.array(Tree)) })
  const instant = new Date('2026-05-10T00:00:00Z')
  const numeral = v.pipe(v.string(), v.transform(Number), v.number())

  it.each([
    ['coerce', zod(z.coerce.number().default(1)), '2', 2, 1],
    ['coerce to a boolean', zod(z.coerce.boolean().default(true)), 'false', false, true],
    ['catch', zod(z.number().catch(1)), '2', 2, 1],
    ['prefault', zod(z.string().toUpperCase().prefault('a')), 'B', 'B', 'A'],
    ['nullable', zod(z.string().nullable()), 'null', 'null', null],
    ['nullish', zod(z.int().nullish()), '2', 2, undefined],
    ['exactOptional', zod(z.string().exactOptional()), '1', '1', undefined],
    ['a literal', zod(z.literal(true).optional()), 'true', true, undefined],
    ['literal numbers', zod(z.union([z.literal(10), z.literal(20)]).default(10)), '20', 20, 10],
    ['a mixed union', zod(z.union([z.literal('all'), z.number()]).default(1)), '"all"', 'all', 1],
    ['a brand', zod(z.string().brand('Id').optional()), '007', '007', undefined],
    ['an id', zod(z.enum(['x', 'y']).meta({ id: 'Axis' }).default('x')), 'y', 'y', 'x'],
    ['a day', zod(z.iso.date().optional()), '2026-05-10', '2026-05-10', undefined],
    ['stringbool', zod(z.stringbool().default(false)), 'true', true, false],
    [
      'a transform that tidies',
      zod(
        z
          .string()
          .transform(text => text.trim())
          .default(''),
      ),
      'b',
      'b',
      '',
    ],
    [
      'a check that may throw',
      zod(
        z
          .string()
          .refine(text => new URL(text))
          .optional(),
      ),
      'a:b',
      'a:b',
      undefined,
    ],
    ['a list of members', zod(z.array(z.enum(['x', 'y'])).default([])), 'x,y', ['x', 'y'], []],
    ['a list with nulls', zod(z.array(z.int().nullable()).default([])), '[1,null]', [1, null], []],
    ['a list of objects', zod(z.array(zod(z.int())).default([])), '[{"a":1}]', [{ a: 1 }], []],
    ['a tuple', zod(z.tuple([z.int()], z.string()).optional()), '[1,"1"]', [1, '1'], undefined],
    ['a record', zod(z.record(z.string(), z.int()).default({})), '{"b":1}', { b: 1 }, {}],
    ['a tree', zod(Tree.optional()), '{"children":[]}', { children: [] }, undefined],
    ["Valibot's fallback", valibot(v.fallback(v.number(), 1)), '2', 2, 1],
    ["Valibot's literals", valibot(v.optional(v.union([v.literal('1'), v.literal('2')]))), '2', '2', undefined],
    ["Valibot's brand", valibot(v.optional(v.pipe(v.string(), v.brand('Id')))), '007', '007', undefined],
    ["Valibot's numeral", valibot(v.optional(numeral, '1')), '2', 2, 1],
    ["ArkType's brand", ark('string#id?'), '007', '007', undefined],
    ["ArkType's literals", ark('10 | 20 = 10'), '20', 20, 10],
    ["ArkType's numeral", ark('string.numeric.parse = "1"'), '2', 2, 1],
    ["ArkType's parsed date", ark('string.date.parse?'), instant.toJSON(), instant, undefined],
  ])('with %s is read, written and filled in', (_name, schema, text, value, absent) => {
    const params = fromSchema(schema)
    expect(parseQuery(params, { a: text })).toEqual({ values: { a: value }, issues: [] })
    expect(decodeURIComponent(formatQuery(params, { a: value }))).toBe(`a=${text}`)
    expect(parseQuery(params, '')).toEqual({ values: { a: absent }, issues: [] })
  })

  it('with catch has that value for what is refused', () => {
    const params = fromSchema(zod(z.number().min(1).catch(5)))
    expect(['a=0', 'a=x'].map(query => parseQuery(params, query).values.a)).toEqual([5, 5])
  })

  it.each([
    ['Zod', z.object({ id: z.string(), q: z.string().trim(), page: z.number().default(1) })],
    ['Zod with coerce', z.object({ id: z.coerce.string(), q: z.string().trim(), page: z.number().catch(1) })],
    [
      'Valibot',
      toStandardJsonSchema(
        v.object({ id: v.string(), q: v.pipe(v.string(), v.trim()), page: v.fallback(v.number(), 1) }),
      ),
    ],
    ['ArkType', type({ id: 'string', q: 'string.trim', page: 'number = 1' })],
  ])('that %s demands is an issue when missing, and spoils no other', (_library, schema) => {
    expect(parseQuery(fromSchema(schema), 'q=+a')).toEqual({
      values: { id: undefined, q: 'a', page: 1 },
      issues: [{ key: 'id', message: 'id: expected a value, found none' }],
    })
  })

  it('may have the name of a member of every object', () => {
    const params = fromSchema(z.object({ valueOf: z.int().optional() }))
    expect(parseQuery(params, 'valueOf=1').values).toEqual({ valueOf: 1 })
  })
})

describe('a codec of its own', () => {
  const start = new Date('2026-01-01')

  it.each([
    ['Zod', zod(z.date().min(start).default(start))],
    ['Zod with coerce', zod(z.coerce.date().min(start).default(start))],
    ['Valibot', valibot(v.optional(v.pipe(v.date(), v.minValue(start)), start))],
    [
      'ArkType',
      ark(
        type('Date')
          .atOrAfter(start)
          .default(() => start),
      ),
    ],
  ])('serves a Date of %s, which keeps its checks and default', (_library, schema) => {
    const params = fromSchema(schema, { a: dateTime() })
    expect(parseQuery(params, 'a=2026-05-10').values.a).toEqual(new Date('2026-05-10'))
    expect(parseQuery(params, 'a=2020-05-10')).toMatchObject({ values: { a: start }, issues: [{ key: 'a' }] })
    expect(() => formatQuery(params, { a: new Date(0) })).toThrow(ParamError)
  })

  it('gives a name, and a default that wins', () => {
    const schema = z.object({ page: z.int().min(1), size: z.int().default(10) })
    const params = fromSchema(schema, { page: integer({ name: 'p', default: 1 }), size: integer({ default: 20 }) })
    expect(parseQuery(params, '')).toEqual({ values: { page: 1, size: 20 }, issues: [] })
    expect(formatQuery(params, { page: 2, size: 10 })).toBe('p=2&size=10')
  })

  it('converts both ways', () => {
    const a = custom({ decode: text => Number(text) - 1, encode: index => String(index + 1) })
    expect(formatQuery(fromSchema(zod(z.int().min(0).default(0)), { a }), { a: 2 })).toBe('a=3')
    expect(formatQuery(fromSchema(zod(z.bigint().optional()), { a: bigint() }), { a: 2n })).toBe('a=2')
  })
})

describe('what params cannot keep', () => {
  const range = z.object({ min: z.number().default(0), max: z.number().default(9) })
  const entries = v.object({ min: v.number(), max: v.number() })
  const isOrdered = ({ min, max }) => min <= max
  const same = value => value

  describe.each(['development', 'production'])('in %s', mode => {
    beforeEach(() => void vi.stubEnv('NODE_ENV', mode))

    it.each([
      ["Zod's refine", range.refine(isOrdered, { path: ['max'] })],
      ["Zod's superRefine", range.superRefine(() => {})],
      ['a refinement under readonly', range.refine(isOrdered).describe('A range').readonly()],
      ["Zod's transform", range.transform(same)],
      ["Zod's preprocess", z.preprocess(same, range)],
      ["Zod's catch", range.catch({ min: 0, max: 1 })],
      ['an intersection', range.refine(isOrdered).and(zod(z.string()))],
      ['a union', z.union([range, zod(z.string())])],
      ['a string', z.string()],
      ["Zod Mini's check", mini.toJSONSchema(mini.object({ min: mini.number() }).check(mini.refine(isOrdered)))],
      ["Valibot's check", toStandardJsonSchema(v.pipe(entries, v.check(isOrdered)))],
      ["Valibot's forward", toStandardJsonSchema(v.pipe(entries, v.forward(v.check(isOrdered), ['max'])))],
      ["Valibot's transform", toStandardJsonSchema(v.pipe(entries, v.transform(same), entries))],
      ["Valibot's fallback", toStandardJsonSchema(v.fallback(entries, { min: 0, max: 1 }))],
      ["ArkType's narrow", type({ min: 'number', max: 'number' }).narrow(isOrdered)],
      ["ArkType's narrow with defaults", type({ min: 'number = 0', max: 'number = 9' }).narrow(isOrdered)],
      ["ArkType's pipe", type({ min: 'number' }).pipe(same)],
    ])('throws for %s as the whole', (_name, schema) => {
      expect(() => fromSchema(schema)).toThrow(/no check or transform of the whole; run that on the values/)
    })

    it.each([zod(z.date()), zod(z.bigint()), zod(z.array(z.date())), zod(z.unknown()), valibot(v.date()), ark('Date')])(
      'throws for a type that needs a codec (%#)',
      schema => expect(() => fromSchema(schema)).toThrow('a: its type needs a codec, as in fromSchema(schema, { a: '),
    )

    it.each([entries, mini.object({}), { q: string() }, undefined])('throws with no JSON Schema (%#)', schema => {
      expect(() => fromSchema(schema)).toThrow('use toStandardJsonSchema, or toJSONSchema for Zod Mini')
    })
  })

  it.each([
    range.readonly(),
    range.strict().meta({ id: 'Range' }).brand('Range'),
    toStandardJsonSchema(v.pipe(entries, v.description('A range'), v.readonly())),
    type({ '+': 'reject', min: 'number', max: 'number' }),
  ])('is not what only describes the whole (%#)', schema => {
    expect(parseQuery(fromSchema(schema), 'min=1&max=2&other=3')).toEqual({ values: { min: 1, max: 2 }, issues: [] })
  })

  it.each([zod(range.refine(isOrdered)), valibot(v.pipe(entries, v.check(isOrdered)))])(
    'is not a check of a nested object (%#)',
    schema => expect(keysOf(parseQuery(fromSchema(schema), 'a={"min":2,"max":1}'))).toEqual(['a']),
  )

  const later = async () => true
  const asyncKey = zod(z.string().min(50).refine(later).optional())
  const oneWay = zod(z.number().transform(page => page - 1))

  it.each([
    asyncKey,
    zod(z.object({ id: z.number().refine(later) }).optional()),
    toStandardJsonSchema(v.objectAsync({ a: v.optionalAsync(v.pipeAsync(v.string(), v.checkAsync(later))) })),
  ])('throws for an async check (%#)', schema => {
    expect(() => fromSchema(schema)).toThrow(/^a: its schema is async.*Take that step out/)
  })

  it.each([
    oneWay,
    zod(z.string().transform(text => text.split(','))),
    zod(z.string().transform(text => text === 'yes')),
    valibot(
      v.pipe(
        v.number(),
        v.transform(page => page - 1),
      ),
    ),
    ark(type('string').pipe(text => text.length)),
  ])('throws for a transform with no way back (%#)', schema => {
    expect(() => fromSchema(schema)).toThrow(/^a: its transform has no way back.*custom\(/)
  })

  it('is still refused on use in production, which tries out nothing', () => {
    vi.stubEnv('NODE_ENV', 'production')
    expect(parseQuery(fromSchema(asyncKey), 'a=b').issues[0].message).toContain('a synchronous step')
    expect(() => formatQuery(fromSchema(oneWay), { a: 5 })).toThrow('use custom')
  })

  it('throws for a codec that fits no key', () => {
    expect(() => fromSchema(range, { mni: integer() })).toThrow('mni: the schema has no such key')
    expect(() => fromSchema(zod(z.iso.datetime()), { a: dateTime() })).toThrow('a: its schema takes text')
  })

  it.each([
    [zod(z.number().nullable().default(5)), 'a may be null, but null removes a param'],
    [zod(z.uuid().transform(same)), 'a has a transform that a write will refuse, unless it only tidies'],
    [range.catchall(z.string()), 'reads only the keys that the schema names'],
  ])('warns where it may be meant (%#)', (schema, message) => {
    fromSchema(schema)
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(message))
  })
})

it('takes a schema of another library by the standards alone, and says what it cannot see', () => {
  const { validate, jsonSchema } = z.object({ page: z.int().min(1).default(1) })['~standard']
  const input = ({ target }) => jsonSchema.input({ target })
  const params = fromSchema({
    '~standard': { version: 1, vendor: 'other', validate, jsonSchema: { input, output: input } },
  })
  expect(['page=2', 'page=0'].map(query => parseQuery(params, query).values.page)).toEqual([2, 1])
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('a schema of other'))
})
