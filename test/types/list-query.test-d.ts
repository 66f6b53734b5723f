import { formatQuery, params, parseQuery, string, type Infer } from 'liveparams'
import {
  addExtra,
  addFilterGroups,
  addIncludes,
  addSort,
  listQuery,
  resetListQuery,
  type ListQuery,
  type SortRule,
} from 'liveparams/list-query'
import { useParamGroup } from 'liveparams/react'
import { expectTypeOf, test } from 'vitest'

test('listQuery is a schema of ListQuery', () => {
  expectTypeOf<Infer<typeof listQuery>>().toEqualTypeOf<ListQuery>()
  expectTypeOf(useParamGroup(listQuery)[0].sort).toEqualTypeOf<SortRule[]>()
})

test('the helpers serve as updaters, and build from nothing', () => {
  void params(listQuery).setValue(query =>
    addFilterGroups(query, { or: true, filters: [['age', 'bt', [18, 65], true]] }),
  )
  void params(listQuery).setValue(resetListQuery)
  formatQuery(listQuery, addExtra(addSort(addIncludes({}, 'author'), { key: 'name' }), { a: { b: [1] } }))
  // @ts-expect-error: there is no such operator
  addFilterGroups({}, { filters: [['age', 'like', 1]] })
  // @ts-expect-error: there is no such part
  resetListQuery({}, 'filters')
})

test("the helpers keep a param of the user's own", () => {
  const { values } = parseQuery({ ...listQuery, q: string({ default: '' }) }, '')
  expectTypeOf(addSort(values, { key: 'name' }).q).toEqualTypeOf<string>()
  let query: ListQuery = values
  query = addIncludes(query, 'author')
  expectTypeOf(query.includes).toEqualTypeOf<string[]>()
})
