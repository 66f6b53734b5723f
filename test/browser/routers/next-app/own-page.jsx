'use client'

import Link from 'next/link'
import { useEffect } from 'react'

/** A page that knows nothing of params, and only navigates. */
export function OwnPage({ router, folder, name, query }) {
  useEffect(() => {
    window.app = Object.assign(window.app ?? {}, { name, router, folder })
  })
  return (
    <main>
      <h1>{`${name} ${JSON.stringify(query)}`}</h1>
      {['two?a=1,2&b=x%20y', 'moved', 'one?page=2', '#far'].map(to => (
        <Link key={to} href={/^\w/.test(to) ? folder + to : to} prefetch={false} data-to={to}>
          {to}
        </Link>
      ))}
      <p id="far" style={{ margin: '3000px 0' }} />
    </main>
  )
}
