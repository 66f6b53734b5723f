export interface Product {
  name: string
  category: string
  price: number
}

interface Query {
  q: string
  category: readonly string[]
  maxPrice: number | undefined
  sort: keyof Product
  desc: boolean
  page: number
  size: number
}

const products = ['Alpine', 'City', 'Desert', 'Harbour', 'Polar'].flatMap((line, lineIndex) =>
  ['boots', 'gloves', 'hats'].flatMap((category, categoryIndex) =>
    ['blue', 'green', 'red'].map((colour, colourIndex) => ({
      name: `${line} ${category}, ${colour}`,
      category,
      price: 10 + 45 * (2 - categoryIndex) + 3 * lineIndex + colourIndex,
    })),
  ),
)

export async function findProducts({ q, category, maxPrice = Infinity, sort, desc, page, size }: Query) {
  // The test holds this answer back to see the table wait.
  await fetch(`${process.env.BACKEND}/products`, { cache: 'no-store' })
  const found = products
    .filter(product => product.name.toLowerCase().includes(q.toLowerCase()) && product.price <= maxPrice)
    .filter(product => !category.length || category.includes(product.category))
    .sort((a, b) => String(a[sort]).localeCompare(String(b[sort]), 'en', { numeric: true }) * (desc ? -1 : 1))
  return { rows: found.slice((page - 1) * size, page * size), total: found.length }
}
