import { array, boolean, integer, string, type Infer } from 'liveparams'
import { CATEGORIES } from './products.js'

export const SORTS = ['featured', 'price', '-price', '-rating', 'name'] as const
export const TOP_PRICE = 400

/** The catalogue's whole state. A value that equals its default is left out of the URL. */
export const filters = {
  q: string({ default: '', aliases: ['search'] }),
  category: array(string({ enum: CATEGORIES }), { default: [], explode: false, uniqueItems: true }),
  maxPrice: integer({ default: TOP_PRICE, minimum: 0, maximum: TOP_PRICE }),
  inStock: boolean({ default: false }),
  sort: string({ default: 'featured', enum: SORTS }),
  page: integer({ default: 1, minimum: 1 }),
}

export type Filters = Infer<typeof filters>
