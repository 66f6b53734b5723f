'use client'

import Link from 'next/link'
import { useRouter, useSearchParams } from 'next/navigation'
import { Page } from '../../../apps/react-page.jsx'

export function ClientPage({ mode, name }) {
  const router = useRouter()
  const search = useSearchParams()
  const go = to => router.push(`/${mode}${to}`)
  const link = to => (
    <Link href={`/${mode}${to}`} prefetch={false}>
      {to}
    </Link>
  )
  function merge(key, value) {
    const next = new URLSearchParams(search)
    next.set(key, value)
    router.push(`?${next}`)
  }
  return <Page {...{ name, link, go, merge }} routerQuery={Object.fromEntries(search)} />
}
