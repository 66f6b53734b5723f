'use client'

import { useParam } from 'liveparams/react'
import Link from 'next/link'
import { useRouter, useSearchParams } from 'next/navigation'
import { useEffect } from 'react'
import { app } from '../../../apps/probe.js'
import { Page } from '../../../apps/react-page.jsx'
import { schema } from '../../../apps/schema.js'

/** Notes every render, also those of a hidden page and those that React discards, and every run of an effect. */
function Witness({ name }) {
  const [page, setPage] = useParam('page', schema.page)
  if (typeof window !== 'undefined') (app.seen ??= []).push(`${name} renders ${page}`)
  useEffect(() => {
    app.seen.push(`${name} runs ${page}`)
    app.setters = { ...app.setters, [name]: setPage }
  }, [name, page, setPage])
  return null
}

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
  return (
    <>
      <Witness name={name} />
      <Page {...{ name, link, go, merge }} routerQuery={Object.fromEntries(search)} />
    </>
  )
}
