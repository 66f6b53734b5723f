import { createInertiaApp, router, usePage, useRemember } from '@inertiajs/react'
import { createRoot } from 'react-dom/client'
import { Page } from './page.jsx'

function InertiaPage({ name, loadedWith }) {
  const [note, setNote] = useRemember('', 'note')
  return (
    <>
      <input id="note" value={note} onChange={event => setNote(event.target.value)} />
      <output id="url">{usePage().url}</output>
      <output id="server">{loadedWith}</output>
      <Page name={name} go={(url, options) => router.visit(url, options)} />
    </>
  )
}

void createInertiaApp({
  page: window.firstPage,
  progress: false,
  resolve: () => InertiaPage,
  setup: ({ el, App, props }) => createRoot(el).render(<App {...props} />),
})
