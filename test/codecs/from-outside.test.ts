// @vitest-environment node
import {
  array,
  createParams,
  formatQuery,
  integer,
  json,
  list,
  memorySource,
  parseQuery,
  record,
  string,
} from 'liveparams'
import { link } from 'liveparams/url'
import { describe, expect, it } from 'vitest'

function inStore(schema, query) {
  const handle = createParams({ source: memorySource(`/?${query}`) })(schema)
  return { values: handle.getValue(), issues: handle.getIssues() }
}

const search = { q: string(), page: integer() }

describe.each([
  ['parseQuery', parseQuery],
  ['a store', inStore],
])('in %s', (_, parse) => {
  it.each(['q=a&amp;page=2', 'q=a&amp;amp;page=2', 'q=a&AMP;page=2', 'amp;page=2&amp;q=a'])('%s has a page', query => {
    expect(parse(search, query)).toEqual({ values: { q: 'a', page: 2 }, issues: [] })
  })

  it('a key of ours that starts with amp; stays itself', () => {
    const schema = { page: integer(), rest: record(string()) }
    const values = { rest: { 'amp;page': '2', amp: 'amp;' } }
    expect(parse(schema, formatQuery(schema, values)).values).toEqual(values)
  })

  it.each([
    [string(), 'p=M%FCller', 'M\uFFFDller'],
    [json(), 'p=%22%e9%22', '\uFFFD'],
    [list(string()), 'p=a,M%FCller', ['a', 'M\uFFFDller']],
    [array(string()), 'p=%C3', ['\uFFFD']],
    [record(string(), { style: 'brackets' }), 'p[%FC]=a', { '\uFFFD': 'a' }],
  ])('text that is not UTF-8 keeps its value and is an issue (%#)', (p, query, value) => {
    const issue = { key: 'p', message: 'p: expected text in UTF-8, found other bytes' }
    expect(parse({ p }, query)).toEqual({ values: { p: value }, issues: [issue] })
  })

  it.each(['q=M%C3%BCller', 'q=%EF%BF%BD', 'q=100%', 'q=%25FC', 'q=a&q=%FC', 'q=a&other=%FC'])(
    '%s is no issue',
    query => {
      expect(parse(search, query).issues).toEqual([])
    },
  )
})

describe('a link from an HTML mail', () => {
  it('has its key replaced by a write, and the others kept', async () => {
    const source = memorySource('/?q=a&amp;page=2&amp;x=1')
    await createParams({ source })('page', integer()).setValue(3)
    expect(source.url).toBe('/?q=a&page=3&amp;x=1')
    expect(link('/?q=a&amp;page=2', search, { page: null })).toBe('/?q=a')
  })

  it('reads the same after a framework has decoded it, unless a param has that very key', () => {
    const entries = new URLSearchParams('q=a&amp;page=2')
    for (const input of [entries, Object.fromEntries(entries)]) {
      expect(parseQuery(search, input).values).toEqual({ q: 'a', page: 2 })
      expect(parseQuery({ ...search, 'amp;page': integer() }, input).values).toEqual({ q: 'a', 'amp;page': 2 })
    }
  })
})
