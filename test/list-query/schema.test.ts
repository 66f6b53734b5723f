// @vitest-environment node
import fc from 'fast-check'
import { formatQuery, integer, parseQuery, string } from 'liveparams'
import { listQuery } from 'liveparams/list-query'
import qs from 'qs'
import { describe, expect, it } from 'vitest'
import { anyText, holds } from '../codecs/support.ts'

const BLANK = { includes: [], sort: [], filter_groups: [], limit: undefined, page: undefined, extra: {} }
const FILTER = 'filter_groups[0][filters][0]'

const format = values => formatQuery(listQuery, values)
const parse = query => parseQuery(listQuery, query)
const withFilters = (...filters) => ({ filter_groups: [{ filters }] })
/** The query for one filter, from pairs such as `[key]=name`. */
const filterQuery = pairs => pairs.replace(/(^|&)/g, `$1${FILTER}`)

describe('listQuery', () => {
  it.each([
    ['', {}],
    ['includes[]=author&limit=10&page=1', { includes: ['author'], limit: 10, page: 1 }],
    [
      'includes[]=author&includes[]=publisher&sort[0][key]=name&sort[0][direction]=ASC&limit=20&page=1&category=books&status=active',
      {
        includes: ['author', 'publisher'],
        sort: [{ key: 'name', direction: 'ASC' }],
        limit: 20,
        page: 1,
        extra: { category: 'books', status: 'active' },
      },
    ],
    [
      `${filterQuery('[key]=age&[value][]=18&[value][]=65&[operator]=bt&[not]=true')}&filter_groups[0][or]=true`,
      { filter_groups: [{ or: true, filters: [{ key: 'age', operator: 'bt', value: ['18', '65'], not: true }] }] },
    ],
    [
      'filters[tags][]=a&options[rows][0][id]=007&price[10]=5&price[20]=7',
      { extra: { filters: { tags: ['a'] }, options: { rows: [{ id: '007' }] }, price: { 10: '5', 20: '7' } } },
    ],
  ])('reads and writes "%s"', (query, values) => {
    expect(format(values)).toBe(query)
    expect(parse(query)).toStrictEqual({ values: { ...BLANK, ...values }, issues: [] })
  })

  it('sorts ascending unless told otherwise, in any letter case', () => {
    expect(parse('sort[0][key]=name&sort[1][key]=age&sort[1][direction]=desc').values.sort).toEqual([
      { key: 'name', direction: 'ASC' },
      { key: 'age', direction: 'DESC' },
    ])
  })

  it('can be spread, and a param that is added leaves extra', () => {
    const schema = { ...listQuery, page: integer({ default: 1 }), q: string() }
    expect(parseQuery(schema, 'q=a&x=1').values).toEqual({ ...BLANK, page: 1, q: 'a', extra: { x: '1' } })
  })

  it('reads back any query that it wrote, and qs reads the same structure', () => {
    const name = anyText.filter(Boolean)
    const flag = { not: fc.constant(true) }
    const filterOf = (operator, value) =>
      fc.record({ key: name, operator, value, ...flag }, { requiredKeys: ['key', 'operator', 'value'] })
    const filter = fc.oneof(
      filterOf(fc.constantFrom('ct', 'sw', 'ew', 'eq', 'gt', 'gte', 'lt', 'lte'), anyText),
      filterOf(fc.constant('in'), fc.array(anyText, { minLength: 1, maxLength: 3 })),
      filterOf(fc.constant('bt'), fc.tuple(anyText, anyText)),
    )
    const filters = fc.uniqueArray(filter, { selector: each => each.key, minLength: 1, maxLength: 3 })
    const some = item => fc.array(item, { minLength: 1, maxLength: 3 })
    const query = fc.record({
      includes: some(name),
      sort: some(fc.record({ key: name, direction: fc.constantFrom('ASC', 'DESC') })),
      filter_groups: some(fc.record({ filters, or: fc.constant(true) }, { requiredKeys: ['filters'] })),
    })
    const extra = fc.dictionary(name, fc.oneof(anyText, some(anyText), some(fc.record({ id: anyText }))), {
      maxKeys: 3,
    })
    holds(
      fc.property(query, extra, (parts, extra) => {
        expect(parse(`?${format({ ...parts, extra })}`)).toEqual({ values: { ...parts, extra }, issues: [] })
        const asText = JSON.parse(JSON.stringify(parts), (_, value) => (value === true ? 'true' : value))
        expect(qs.parse(format(parts), { depth: 10 })).toEqual(asText)
      }),
      100,
    )
  })
})

describe('filters', () => {
  it('are written without the flags that are off, since PHP takes the text "false" for true', () => {
    const group = { or: false, filters: [{ key: 'age', operator: 'eq', value: 25, not: false }] }
    expect(format({ filter_groups: [group] })).toBe(filterQuery('[key]=age&[value]=25&[operator]=eq'))
  })

  it.each(['0', 'false', ''])('take "%s" for a flag that is off', text => {
    const query = `${filterQuery(`[key]=a&[operator]=eq&[value]=1&[not]=${text}`)}&filter_groups[0][or]=${text}`
    expect(parse(query).values.filter_groups).toStrictEqual([{ filters: [{ key: 'a', operator: 'eq', value: '1' }] }])
  })

  it.each([
    '[0]=id&[1]=in&[2][0]=1&[2][1]=2&[3]=1',
    '[]=id&[]=in&[2][]=1&[2][]=2&[]=true',
    '[]=id&[]=in&[][]=1&[][]=2&[]=true',
  ])('are read in the short form %s', pairs => {
    const values = { ...BLANK, ...withFilters({ key: 'id', operator: 'in', value: ['1', '2'], not: true }) }
    expect(parse(filterQuery(pairs))).toEqual({ values, issues: [] })
  })

  it('may be given in the short form, and with one value for in', () => {
    expect(format(withFilters(['id', 'in', 7, true]))).toBe(
      filterQuery('[key]=id&[value][]=7&[operator]=in&[not]=true'),
    )
  })

  it('lose their repeats within a group, on writing and on reading', () => {
    const john = { key: 'name', value: 'John', operator: 'ct' }
    const repeated = withFilters(john, john, ['age', 'eq', 25], { ...john, not: false }, ['age', 'eq', '25'])
    const once = withFilters(john, { key: 'age', operator: 'eq', value: '25' })
    expect(format(repeated)).toBe(format(once))
    expect(parse(qs.stringify(repeated)).values).toEqual({ ...BLANK, ...once })
  })

  it('leave no empty group behind', () => {
    expect(format(withFilters())).toBe('')
    expect(format({ filter_groups: [{ filters: [] }, { filters: [['a', 'eq', 1]] }] })).toMatch(`${FILTER}[key]=a`)
  })

  it.each([
    [{ key: 'a', operator: 'like', value: 1 }, '[operator]: expected one of ct, sw, ew, eq, gt, gte, lt, lte, in, bt'],
    [{ operator: 'eq', value: 1 }, '[key]: expected a value, found none'],
    [{ key: 'a', operator: 'eq' }, '[value]: expected a value, found none'],
    [{ key: 'a', operator: 'eq', value: 1, not: 'perhaps' }, '[not]: expected true or false'],
    [{ key: 'a', operator: 'eq', value: [1, 2] }, ': expected a single value for the operator eq'],
    [{ key: 'a', operator: 'bt', value: [1, 2, 3] }, ': expected a list of two values for the operator bt'],
    [{ key: 'a', operator: 'in', value: [{ b: 1 }] }, ': expected a list of one value or more for the operator in'],
    ['text', ': expected a'],
  ])('refuse %o, and a read keeps the good ones', (bad, message) => {
    const good = { key: 'b', operator: 'eq', value: '2' }
    expect(() => format(withFilters(bad, good))).toThrow(FILTER + message)
    expect(parse(qs.stringify(withFilters(bad, good)))).toEqual({
      values: { ...BLANK, ...withFilters(good) },
      issues: [{ key: 'filter_groups', message: expect.stringContaining(FILTER + message) }],
    })
  })
})

describe('extra params', () => {
  it('are written from any plain value, without the empty lists and objects', () => {
    const extra = { n: 123, options: { deleted: false, none: [], gone: null }, empty: { inner: {} }, blank: '' }
    expect(format({ extra })).toBe('n=123&options[deleted]=false&blank=')
    expect(format({ extra: { none: [] } })).toBe('')
  })

  it('gather a repeated key into a list', () => expect(parse('a=1&a=2').values.extra).toEqual({ a: ['1', '2'] }))

  it('cannot take the key of another part', () => {
    expect(() => format({ extra: { limit: 5 } })).toThrow('extra: the key "limit" belongs to another param')
    expect(() => format({ extra: { sort: { by: 'a' } } })).toThrow('belongs to another param')
  })

  it('hold __proto__ as plain data', () => {
    const { extra } = parse('__proto__[admin]=1&a[__proto__][admin]=1').values
    expect(JSON.stringify(extra)).toBe('{"__proto__":{"admin":"1"},"a":{"__proto__":{"admin":"1"}}}')
    expect(extra.admin ?? extra.a.admin ?? {}.admin).toBeUndefined()
  })

  it('nest 32 levels deep and no more', () => {
    const deepest = `a${'[b]'.repeat(32)}=1`
    expect(format(parse(deepest).values)).toBe(deepest)
    const { values, issues } = parse(`ok=1&a${'[b]'.repeat(33)}=1`)
    expect([values.extra, issues[0].message]).toEqual([{ ok: '1' }, expect.stringContaining('at most 32 levels')])
  })
})
