import { formatQuery, parseQuery } from 'liveparams'
import { NextParams } from 'liveparams/next'
import { redirect } from 'next/navigation'
import { Fragment } from 'react'
import { load } from '../../../apps/probe.js'
import { schema } from '../../../apps/schema.js'
import { ClientPage } from './client-page.jsx'

export const serverPage = name =>
  async function ServerPage({ params, searchParams }) {
    const { mode } = await params
    const { values } = parseQuery(schema, await searchParams)
    await load(name)
    if (values.tab === 'private') redirect(`/${mode}/other?${formatQuery(schema, { page: 9 })}`)
    const Provider = mode === 'each' ? NextParams : Fragment
    return (
      <Provider>
        <ClientPage mode={mode} name={name} />
        <pre id="server">{JSON.stringify(values)}</pre>
      </Provider>
    )
  }
