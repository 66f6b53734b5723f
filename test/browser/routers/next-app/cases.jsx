'use client'

import { useParam, useParamStatus } from 'liveparams/react'
import { useActionState, useEffect, useTransition } from 'react'
import { app } from '../apps/probe.js'
import { schema } from '../apps/schema.js'

/** The plain code that apps write. */
export function Cases() {
  const [view, setView] = useParam('view')
  useEffect(() => {
    if (!view) setView('first')
  }, [view, setView])

  const [, setQ] = useParam('q', schema.q, { revalidate: true })
  const [page, setPage] = useParam('page', schema.page, { revalidate: true })
  const [isPending, startTransition] = useTransition()
  const { pending } = useParamStatus(schema)
  const [outcome, search] = useActionState(async () => String([await setQ('boots'), await setPage(5)]), '')
  const save = () => app.action({ setView, setQ })

  return (
    <form action={search}>
      <p id="view">{view}</p>
      <p id="status">{pending ? 'pending' : 'idle'}</p>
      <p id="outcome">{outcome}</p>
      <p id="transition">{`${page}${isPending ? ' pending' : ''}`}</p>
      <button id="search">Search</button>
      <button id="save" formAction={save}>
        Save
      </button>
      <button id="next" type="button" onClick={() => startTransition(() => void setPage(page => page + 1))}>
        Next
      </button>
    </form>
  )
}
