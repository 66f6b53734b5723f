'use client'

import { useParam, useParamGroup } from 'liveparams/react'
import { useEffect, useLayoutEffect } from 'react'
import { app, LINKS } from './probe.js'
import { schema } from './schema.js'

/** A layout's hook, which outlives the pages. */
export function Header() {
  return <p id="header">{useParam('page', schema.page)[0]}</p>
}

export function Page({ name, link, go, merge, routerQuery }) {
  const [values, setValues] = useParamGroup(schema)
  app.onRender?.(name)
  useLayoutEffect(() => void app.renders.push({ name, ...values }))
  useEffect(() => void Object.assign(app, { name, values, go, merge, routerQuery }))
  // A page that writes as it mounts, which is before its router's own effects have run.
  useLayoutEffect(() => {
    if (values.tab === 'old') void setValues({ tab: 'new' }, { updateMode: 'replace' })
  }, [values.tab, setValues])
  return (
    <main style={{ height: 5000 }}>
      {Object.entries(LINKS).map(([id, to]) => (
        <p key={id} id={id}>
          {link(to)}
        </p>
      ))}
      <output>{values.q}</output>
    </main>
  )
}
