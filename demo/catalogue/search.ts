import type { Filters } from './filters.js'
import { CATEGORY_OF, products, type Product } from './products.js'

const COMPARE: Record<Filters['sort'], (a: Product, b: Product) => number> = {
  featured: () => 0,
  price: (a, b) => a.price - b.price,
  '-price': (a, b) => b.price - a.price,
  '-rating': (a, b) => b.rating - a.rating,
  name: (a, b) => a.name.localeCompare(b.name),
}

const textOf = ({ name, kind, colour, material }: Product) =>
  [name, kind, colour, material, CATEGORY_OF[kind]].join(' ').toLowerCase()

/** Every product that passes the filters, in order. It stands where a shop would call its API. */
export function search({ q, category, maxPrice, minRating = 0, inStock, sort }: Filters): Product[] {
  const words = q.toLowerCase().split(/\s+/)
  return products
    .filter(product => words.every(word => textOf(product).includes(word)))
    .filter(product => !category.length || category.includes(CATEGORY_OF[product.kind]))
    .filter(product => product.price <= maxPrice && product.rating >= minRating)
    .filter(product => !inStock || product.stock > 0)
    .sort(COMPARE[sort])
}
