// @vitest-environment node
import { formatQuery, ParamError } from 'liveparams'
import {
  addExtra,
  addFilterGroups,
  addIncludes,
  addSort,
  listQuery,
  listQueryFromJson,
  listQueryToJson,
  resetListQuery,
  setExtra,
  setFilterGroups,
  setIncludes,
  setSort,
} from 'liveparams/list-query'
import { describe, expect, it } from 'vitest'

function deepFreeze(value) {
  if (typeof value === 'object') Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

const ACTIVE = { key: 'status', operator: 'eq', value: 'active' }
// Frozen, so that a helper that changed its input would throw.
const query = deepFreeze({
  includes: ['author'],
  sort: [
    { key: 'name', direction: 'ASC' },
    { key: 'id', direction: 'DESC' },
  ],
  filter_groups: [{ filters: [ACTIVE] }],
  limit: 20,
  page: 2,
  extra: { category: 'books', lang: 'en' },
})

describe('the helpers', () => {
  it('add and replace includes, each once', () => {
    expect(addIncludes(query, 'tags', 'author')).toEqual({ ...query, includes: ['author', 'tags'] })
    expect(setIncludes(query, 'tags')).toEqual({ ...query, includes: ['tags'] })
  })

  it('add and replace sort rules, one for each key', () => {
    expect(addSort(query, { key: 'year' }, { key: 'name', direction: 'DESC' }).sort).toEqual([
      { key: 'name', direction: 'DESC' },
      { key: 'id', direction: 'DESC' },
      { key: 'year', direction: 'ASC' },
    ])
    expect(setSort(query, { key: 'year' })).toEqual({ ...query, sort: [{ key: 'year', direction: 'ASC' }] })
  })

  it('add and replace filter groups, dropping repeats only within a group', () => {
    const others = [
      { ...ACTIVE, not: true },
      { ...ACTIVE, operator: 'ct' },
      { ...ACTIVE, value: 1 },
    ]
    const group = { or: true, filters: [ACTIVE, ['status', 'eq', 'active'], ...others] }
    const tidied = { or: true, filters: [ACTIVE, ...others] }
    expect(addFilterGroups(query, group).filter_groups).toStrictEqual([{ filters: [ACTIVE] }, tidied])
    expect(setFilterGroups(query, group)).toStrictEqual({ ...query, filter_groups: [tidied] })
  })

  it('merge, remove and replace extra params', () => {
    expect(addExtra(query, { lang: null, a: 1 }, { a: { b: 2 } }).extra).toStrictEqual({
      category: 'books',
      a: { b: 2 },
    })
    expect(setExtra(query, { a: 1 })).toEqual({ ...query, extra: { a: 1 } })
  })

  it("reset some parts or all, and keep a param of the user's own", () => {
    expect(resetListQuery(query, 'sort', 'page')).toStrictEqual({ ...query, sort: [], page: undefined })
    expect(resetListQuery({ ...query, q: 'own' })).toEqual({
      includes: [],
      sort: [],
      filter_groups: [],
      extra: {},
      q: 'own',
    })
  })

  it('build a query from nothing', () => {
    const built = addExtra(addSort(addIncludes({ limit: 10 }, 'user'), { key: 'name' }), { n: 123 })
    expect(formatQuery(listQuery, built)).toBe(
      'includes[]=user&sort[0][key]=name&sort[0][direction]=ASC&limit=10&n=123',
    )
  })

  it.each([
    [() => addIncludes(query, ['tags']), 'includes[1]: expected a string'],
    [() => setSort(query, { key: 'a', direction: 'up' }), 'sort[0][direction]: expected one of ASC, DESC'],
    [() => setFilterGroups(query, { filter: [] }), 'filter_groups[0][filters]: expected a value'],
    [() => addExtra(query, { page: 3 }), 'the key "page" belongs to another param'],
  ])('throw where the mistake is made (%#)', (call, message) => {
    expect(call).toThrow(ParamError)
    expect(call).toThrow(message)
  })
})

describe('JSON', () => {
  const text =
    '{"includes":["user","posts"],"sort":[{"key":"name","direction":"ASC"}],"limit":10,"custom_param":"value","another_param":123}'
  const values = {
    includes: ['user', 'posts'],
    sort: [{ key: 'name', direction: 'ASC' }],
    filter_groups: [],
    limit: 10,
    extra: { custom_param: 'value', another_param: 123 },
  }

  it('has the extra params beside the others, and no empty parts', () => {
    expect(listQueryToJson(values)).toBe(text)
    expect(listQueryToJson({})).toBe('{}')
  })

  it('reads back', () => {
    expect(listQueryFromJson(text)).toEqual(values)
    expect(listQueryFromJson(listQueryToJson(query))).toStrictEqual(query)
    expect(formatQuery(listQuery, listQueryFromJson(text))).toBe(
      'includes[]=user&includes[]=posts&sort[0][key]=name&sort[0][direction]=ASC&limit=10&custom_param=value&another_param=123',
    )
  })

  it('may hold filters in the short form', () => {
    expect(listQueryFromJson('{"filter_groups":[{"filters":[["age","bt",[18,65]]]}]}').filter_groups).toEqual([
      { filters: [{ key: 'age', operator: 'bt', value: [18, 65] }] },
    ])
  })

  it('keeps a param that is itself called extra or __proto__', () => {
    const odd = '{"extra":1,"__proto__":{"a":1}}'
    expect(listQueryToJson(listQueryFromJson(odd))).toBe(odd)
  })

  it.each([
    ['{', 'expected a JSON object, found broken JSON'],
    ['[]', 'expected a JSON object'],
    ['{"limit":"ten"}', 'limit: expected an integer'],
    ['{"includes":"user"}', 'includes: expected a list'],
  ])('refuses %s', (bad, message) => expect(() => listQueryFromJson(bad)).toThrow(message))
})
