import { copyValue } from '../codecs/copy.js'
import { isPlainObject } from '../codecs/kinds.js'
import type { Filter, FilterGroup, FilterGroupInput, FilterInput, SortRule, SortRuleInput } from './types.js'

// The one form of each part, which reads, writes and the helpers all arrive at.

const takesList = (operator: unknown) => operator === 'in' || operator === 'bt'

/** A flag that is off is left out: PHP takes the text `false` for true. */
const flag = (name: string, isOn: unknown) => (isOn === false || isOn == null ? {} : { [name]: isOn })

/** Whatever is wrong with the input is passed on, for the codec to name. */
export function tidyFilter(input: FilterInput): Filter {
  if (Array.isArray(input)) {
    const [key, operator, value, not] = input
    return tidyFilter({ key, operator, value, not })
  }
  if (!isPlainObject(input)) return input as Filter
  const { not, ...filter } = input as unknown as Filter
  const needsList = takesList(filter.operator) && filter.value != null && !Array.isArray(filter.value)
  return { ...filter, value: copyValue(needsList ? [filter.value] : filter.value), ...flag('not', not) } as Filter
}

/** By their text, since `25` and `'25'` are one filter in a URL. */
const identityOf = ({ key, operator, value, not }: Filter) =>
  JSON.stringify([key, operator, not, ...[value].flat().map(String)])

function withoutRepeats(filters: Filter[]): Filter[] {
  const seen = new Set<string>()
  return filters.filter(filter => seen.size < seen.add(identityOf(filter)).size)
}

/** A group with no filters is dropped: it says nothing, and the server fails on it. */
export const tidyGroups = (groups: readonly FilterGroupInput[]): FilterGroup[] =>
  groups
    .filter(group => group.filters.length)
    .map(({ or, filters }) => ({ filters: withoutRepeats(filters.map(tidyFilter)), ...flag('or', or) }))

export const tidySortRule = ({ key, direction }: SortRuleInput): SortRule => ({ key, direction: direction ?? 'ASC' })
