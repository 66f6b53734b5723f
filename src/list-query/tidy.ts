import type { Filter, FilterGroup, FilterGroupInput, FilterInput, SortRule, SortRuleInput } from './types.js'

// The one form of each part, which reads, writes and the helpers all arrive at. The input has been checked.

const takesList = (operator: unknown) => operator === 'in' || operator === 'bt'

/** A flag that is off is left out, since PHP takes the text `false` for true. */
function tidyFilter(input: FilterInput): Filter {
  const [key, operator, given, not] =
    'operator' in input ? ([input.key, input.operator, input.value, input.not] as const) : input
  const value = Array.isArray(given) ? [...given] : takesList(operator) ? [given] : given
  return not ? { key, operator, value, not } : { key, operator, value }
}

/** By their text, since `25` and `'25'` are one filter in a URL. */
const identityOf = ({ key, operator, value, not }: Filter) =>
  JSON.stringify([key, operator, not, Array.isArray(value) ? value.map(String) : String(value)])

function withoutRepeats(filters: Filter[]): Filter[] {
  // Most groups name each field once, which is much cheaper to see.
  if (new Set(filters.map(filter => filter.key)).size === filters.length) return filters
  const seen = new Set<string>()
  return filters.filter(filter => seen.size < seen.add(identityOf(filter)).size)
}

function tidyGroup({ filters: given, or }: FilterGroupInput): FilterGroup {
  const filters = withoutRepeats(given.map(tidyFilter))
  return or ? { filters, or } : { filters }
}

/** A group with no filters is dropped: it says nothing, and the server fails on it. */
export const tidyGroups = (groups: readonly FilterGroupInput[]): FilterGroup[] =>
  groups.filter(group => group.filters.length).map(tidyGroup)

export const tidySortRule = ({ key, direction }: SortRuleInput): SortRule => ({ key, direction: direction ?? 'ASC' })
