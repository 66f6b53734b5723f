// Added to any of the routers' apps: takes the steps of a walk, and watches the app's readers and some of its own.
import { parseQuery } from 'liveparams'
import { startTransition } from 'react'
import { schema } from '../../routers/apps/schema.js'
import { mountReact } from './react.jsx'
import { mountVue } from './vue.js'

const { app } = window
const textOf = ({ q, page, tab }) => JSON.stringify({ q, page, tab })
const routeIn = address => /\/(list|other|slow)\b/.exec(address)[1]
const add = () => document.body.appendChild(document.createElement('div'))

/** The sets of values that the store has had, and each single value with its route. */
const had = new Set()
const seenByVue = []
const faults = []
const panel = add()
let openWrites = 0
let pagesInReact
/** With no provider, a page's first render may have another route's values. */
let mixesRoutes

const storeRoute = () => routeIn(app.filters.href({}))
const partsOf = (route, values) =>
  ['q', 'page', 'tab'].map(key => `${key}=${values[key]} on ${mixesRoutes ? 'any route' : route}`)

function noteStore() {
  const values = app.filters.getValue()
  for (const each of [textOf(values), ...partsOf(storeRoute(), values)]) had.add(each)
}

function write({ values, options, inTransition }) {
  // Such a write would be meant for a page that is not on screen yet.
  if (storeRoute() !== app.name) return
  function send() {
    openWrites++
    void app.filters.setValue(values, options).then(() => openWrites--)
  }
  if (inTransition) startTransition(send)
  else send()
}

/** Waits for the browser, so that two of these never add up to leaving the app. */
function traverse(distance) {
  if (!(distance < 0 ? navigation.canGoBack : navigation.canGoForward)) return
  history.go(distance)
  return new Promise(resolve => {
    addEventListener('popstate', () => resolve(), { once: true })
    // A router's push may have taken the entry away.
    setTimeout(resolve, 1000)
  })
}

const STEPS = {
  write,
  link: ({ to }) => document.querySelector(`#${to} a`)?.click(),
  back: () => traverse(-1),
  forward: () => traverse(1),
  toggle: () => panel.querySelector('button').click(),
}

window.walker = {
  start(mixes) {
    mixesRoutes = mixes
    app.store.watch(noteStore)
    // Another route may have the same query, of which the store's subscribers hear nothing.
    navigation.addEventListener('currententrychange', () => setTimeout(noteStore))
    app.renders.length = 0
    // Under a provider it gets there only as the page commits.
    app.renders.push = render => {
      noteStore()
      return Array.prototype.push.call(app.renders, render)
    }
    pagesInReact = mountReact(panel, app.store, fault => faults.push(fault))
    mountVue(add(), app.store, values => seenByVue.push(textOf(values)))
  },

  isLoaded: () => !!panel.querySelector('section data'),

  take: step => STEPS[step.kind](step),

  /** Whoever does not show what the address bar does. At rest, nobody. */
  disagreements() {
    const { values } = parseQuery(schema, (location.hash || location.search).split('?')[1] ?? '')
    const pairs = {
      store: [textOf(app.filters.getValue()), textOf(values)],
      page: [textOf(app.values), textOf(values)],
      route: [app.name, routeIn(location.href)],
      router: [textOf(parseQuery(schema, app.routerQuery).values), textOf(values)],
      header: [document.getElementById('header').textContent, String(values.page)],
      React: [[...new Set(pagesInReact())].join(), String(values.page)],
      Vue: [seenByVue.at(-1), textOf(values)],
      'open promises': [openWrites, 0],
    }
    const wrong = Object.entries(pairs).filter(([, [found, expected]]) => found !== expected)
    return wrong.map(([name, [found]]) => `${name}: ${found}, at ${location.href}`)
  },

  /** What any reader has seen so far that it should not have. */
  faults() {
    noteStore()
    // React may show an urgent change without the transition before it, so a page's values are taken one by one.
    const seen = [...seenByVue, ...app.renders.flatMap(render => partsOf(render.name, render))]
    return [...faults, ...seen.filter(values => !had.has(values)).map(values => `the store never had ${values}`)]
  },
}
