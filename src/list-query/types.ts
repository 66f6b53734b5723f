/** A single value. A URL holds only text, so `25` and `true` read back as `'25'` and `'true'`. */
export type Scalar = string | number | boolean

export const OPERATORS = ['ct', 'sw', 'ew', 'eq', 'gt', 'gte', 'lt', 'lte', 'in', 'bt'] as const

/** Contains, starts with, ends with, the five comparisons, in a list, and between two values. */
export type FilterOperator = (typeof OPERATORS)[number]

/** One condition on a field. */
export interface Filter {
  key: string
  operator: FilterOperator
  /** A list for `in`, a list of two for `bt`, and else a single value. */
  value: Scalar | Scalar[]
  /** Selects the opposite. It is written only if it is true, since PHP takes the text `false` for true. */
  not?: boolean
}

/**
 * Filters that must all hold or, with `or`, of which one must. `or` is written only if it is true, as `not` is. A
 * filter that is repeated within its group is dropped, and so is a group with no filters.
 */
export interface FilterGroup {
  filters: Filter[]
  or?: boolean
}

/** A field to sort by. */
export interface SortRule {
  key: string
  direction: 'ASC' | 'DESC'
}

export type ExtraValue = Scalar | null | undefined | readonly ExtraValue[] | ExtraParams

/**
 * Params beside the five that the server knows, nested to any depth. In a URL a repeated key, `a[]` and indexes that
 * count from 0 make a list, and all other keys an object, so `price[10]=5` keeps its key. Empty lists and objects are
 * left out.
 */
export interface ExtraParams {
  [key: string]: ExtraValue
}

/** The values of `listQuery`. */
export interface ListQuery {
  includes: string[]
  sort: SortRule[]
  filter_groups: FilterGroup[]
  limit: number | undefined
  page: number | undefined
  extra: ExtraParams
}

/** A filter, which may also be given as `[key, operator, value, not?]`. It is always written in the long form. */
export type FilterInput =
  Filter | readonly [key: string, operator: FilterOperator, value: Filter['value'], not?: boolean]

/** A filter group as the helpers take it. */
export interface FilterGroupInput {
  filters: readonly FilterInput[]
  or?: boolean
}

/** A sort rule as the helpers take it: ascending unless it says otherwise. */
export type SortRuleInput = Pick<SortRule, 'key'> & Partial<SortRule>
