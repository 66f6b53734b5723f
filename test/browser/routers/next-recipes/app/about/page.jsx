import Link from 'next/link'
import { Suspense } from 'react'
import { SearchBox } from '../search/search-box'

export default function About() {
  return (
    <>
      <h2>About us</h2>
      <Suspense fallback={<p>No query yet</p>}>
        <SearchBox />
      </Suspense>
      <Link id="products" href="/products?page=3">
        Products
      </Link>
    </>
  )
}
