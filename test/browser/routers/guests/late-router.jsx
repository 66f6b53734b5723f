// A router that takes its time, refuses, redirects, and spells a query in its own way.
import { params } from 'liveparams'
import { routerSource } from 'liveparams/router'
import { useSyncExternalStore } from 'react'
import { createRoot } from 'react-dom/client'
import { Page } from './page.jsx'
import { hasAdapter, log, REDIRECT } from './shared.js'

const variant = process.env.VARIANT
const prefix = variant === 'hash' ? '#' : ''
const address = () => (prefix ? location.hash.slice(1) : location.pathname + location.search + location.hash)
const pause = () => new Promise(resolve => setTimeout(resolve, 30))
const listeners = new Set()
let url = address()
let flight

function subscribe(listener) {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

function show(next) {
  url = next
  listeners.forEach(listener => listener())
}

function destination(to) {
  const { pathname, searchParams, hash } = new URL(to, location.origin)
  if (pathname === '/moved' || searchParams.get('q') === 'leave') return REDIRECT
  if (searchParams.get('q') === 'tidy') searchParams.set('q', 'tidied')
  searchParams.sort()
  return pathname + (searchParams.size ? `?${searchParams}` : '') + hash
}

async function go(to, { replace, revalidate, state = null } = {}) {
  const mine = (flight = {})
  log.push(`${revalidate ? 'load' : 'guard'} ${to}`)
  await pause()
  await window.gate
  if (flight !== mine) return
  if (!/locked/.test(to)) {
    const next = destination(to)
    const steps = [() => history[replace ? 'replaceState' : 'pushState'](state, '', prefix + next), () => show(next)]
    const [first, second] = variant === 'url first' ? steps.reverse() : steps
    first()
    await pause()
    second()
  }
  if (flight === mine) flight = undefined
}

addEventListener('popstate', async () => {
  await pause()
  show(address())
})

const navigate = variant === 'no promise' ? (...args) => void go(...args) : go
window.router = { url: () => url, go, listeners }
window.source = hasAdapter && routerSource({ url: () => url, navigate, subscribe, isNavigating: () => !!flight })
if (hasAdapter) params.configure({ source: window.source })

const App = () => <Page name={/\w+/.exec(useSyncExternalStore(subscribe, () => url))[0]} go={go} />
createRoot(document.getElementById('app')).render(<App />)
