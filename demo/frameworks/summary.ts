import type { Filters } from '../catalogue/filters.js'
import { search } from '../catalogue/search.js'
import { formatCount, formatPrice, titleOf } from '../catalogue/wording.js'

/** The catalogue in a few lines of text: how many products match, then the first of them. */
export function summary(values: Filters): string[] {
  const found = search(values)
  return [
    `${formatCount(found.length)} up to ${formatPrice(values.maxPrice)}`,
    ...found.slice(0, 4).map(product => `${titleOf(product)}, ${formatPrice(product.price)}`),
  ]
}
