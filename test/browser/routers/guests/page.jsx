import { params } from 'liveparams'
import { useParam } from 'liveparams/react'
import { LINKS } from './shared.js'

/** `go(url, options)` is the router's own way to navigate. */
export function Page({ name, go }) {
  const [q, setQ] = useParam('q')
  return (
    <main>
      <h1>{name}</h1>
      <input id="q" value={q ?? ''} onChange={event => setQ(event.target.value)} />
      {Object.entries(LINKS).map(([id, [url, options]]) => (
        <button key={id} id={id} onClick={() => go(url, options)} children={id} />
      ))}
      <a id="anchor" href="#end" children="anchor" />
      <p id="end" style={{ marginTop: 3000 }} />
    </main>
  )
}

window.params = params
