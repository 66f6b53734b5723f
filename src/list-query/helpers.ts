import { copyValue } from '../codecs/copy.js'
import { formatQuery, parseQuery } from '../codecs/parse-format.js'
import { listQuery } from './schema.js'
import { tidyGroups, tidySortRule } from './tidy.js'
import type { ExtraParams, FilterGroupInput, ListQuery, SortRuleInput } from './types.js'

/** Any part of a list query, perhaps with params of your own beside it. */
type Query = Partial<ListQuery> & object

type With<Q, Part extends keyof ListQuery> = Omit<Q, Part> & Pick<ListQuery, Part>

/** Throws the `ParamError` that a write would, but where the mistake is made. */
function checked<Part extends keyof ListQuery, Input>(part: Part, value: Input): Input {
  formatQuery(listQuery, { [part]: value })
  return value
}

/** A copy of the query with just these includes, each once. */
export function setIncludes<Q extends Query>(query: Q, ...includes: string[]): With<Q, 'includes'> {
  return { ...query, includes: [...new Set(checked('includes', includes))] }
}

/** A copy of the query with more includes. Those that it already has are skipped. */
export function addIncludes<Q extends Query>(query: Q, ...includes: string[]): With<Q, 'includes'> {
  return setIncludes(query, ...(query.includes ?? []), ...includes)
}

/** A copy of the query with just these sort rules. Of two rules for one key, the later takes the earlier's place. */
export function setSort<Q extends Query>(query: Q, ...rules: SortRuleInput[]): With<Q, 'sort'> {
  const byKey = new Map(checked('sort', rules).map(rule => [rule.key, tidySortRule(rule)]))
  return { ...query, sort: [...byKey.values()] }
}

/** A copy of the query with more sort rules. A rule for a key that is already sorted by changes its direction. */
export function addSort<Q extends Query>(query: Q, ...rules: SortRuleInput[]): With<Q, 'sort'> {
  return setSort(query, ...(query.sort ?? []), ...rules)
}

/** A copy of the query with just these filter groups. A filter that is repeated within its group is dropped. */
export function setFilterGroups<Q extends Query>(query: Q, ...groups: FilterGroupInput[]): With<Q, 'filter_groups'> {
  return { ...query, filter_groups: tidyGroups(checked('filter_groups', groups)) }
}

/** A copy of the query with more filter groups. A filter that is repeated within its group is dropped. */
export function addFilterGroups<Q extends Query>(query: Q, ...groups: FilterGroupInput[]): With<Q, 'filter_groups'> {
  return setFilterGroups(query, ...(query.filter_groups ?? []), ...groups)
}

/**
 * A copy of the query with just these extra params, merged by their top-level keys. A later one wins, and `undefined`
 * or `null` removes one.
 */
export function setExtra<Q extends Query>(query: Q, ...extras: ExtraParams[]): With<Q, 'extra'> {
  const merged = new Map(extras.flatMap(extra => Object.entries(checked('extra', extra))))
  const extra = Object.fromEntries([...merged].filter(([, value]) => value != null))
  return { ...query, extra: copyValue(extra) as ExtraParams }
}

/**
 * A copy of the query with more extra params, merged by their top-level keys. A later one wins, and `undefined` or
 * `null` removes one.
 */
export function addExtra<Q extends Query>(query: Q, ...extras: ExtraParams[]): With<Q, 'extra'> {
  return setExtra(query, query.extra ?? {}, ...extras)
}

/** A copy of the query with the given parts, or else all six, back at their defaults. */
export function resetListQuery<Q extends Query>(query: Q, ...parts: (keyof ListQuery)[]): Q {
  const blank = Object.entries(parseQuery(listQuery, '').values)
  const reset = parts.length ? blank.filter(([part]) => parts.includes(part as keyof ListQuery)) : blank
  return { ...query, ...Object.fromEntries(reset) }
}
