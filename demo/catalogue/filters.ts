import { boolean, integer, list, number, string, type Infer } from 'liveparams'
import { CATEGORIES } from './products.js'

// Other results start again on their first page.
const resets = ['page']

/** The catalogue's whole state. A value that equals its default is left out of the URL. */
export const filters = {
  q: string({ default: '', aliases: ['search'], resets }),
  category: list(string({ enum: CATEGORIES }), { default: [], resets }),
  maxPrice: integer({ default: 400, minimum: 0, maximum: 400, resets }),
  minRating: number({ minimum: 0, maximum: 5, resets }),
  inStock: boolean({ default: false, resets }),
  sort: string({ default: 'featured', enum: ['featured', 'price', '-price', '-rating', 'name'], resets }),
  page: integer({ default: 1, minimum: 1 }),
}

export type Filters = Infer<typeof filters>
