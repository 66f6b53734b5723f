import { groupHandle, integer } from 'liveparams'
import { useParam, useParamGroup } from 'liveparams/react'
import { createSerializer, parseAsInteger, useQueryState, useQueryStates } from 'nuqs'
import { NuqsAdapter } from 'nuqs/adapters/react'
import { Fragment } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { KEYS, LINKS, ROWS } from './sizes.ts'

const forEachKey = declare => Object.fromEntries(KEYS.map(key => [key, declare()]))
const schema = forEachKey(() => integer({ default: 0 }))
const parsers = forEachKey(() => parseAsInteger.withDefault(0))

// Each declares one param inline and its group outside the component, and keeps its default options.
const { Provider, hooks, linker } = {
  liveparams: {
    Provider: Fragment,
    hooks: { one: () => useParam('k0', integer({ default: 0 }))[0], ten: () => useParamGroup(schema)[0].k0 },
    linker: () => groupHandle(schema).href,
  },
  nuqs: {
    Provider: NuqsAdapter,
    hooks: {
      one: () => useQueryState('k0', parseAsInteger.withDefault(0))[0],
      ten: () => useQueryStates(parsers)[0].k0,
    },
    linker() {
      const serialize = createSerializer(parsers)
      return patch => serialize(location.pathname + location.search, patch)
    },
  },
}[location.pathname.slice(1)]

const root = createRoot(document.getElementById('app'))
const Row = ({ useValue }) => <output>{useValue()}</output>

/** Renders the rows, and waits for their effects and for any render that those set off. */
async function render(hook: 'one' | 'ten') {
  const rows = Array.from({ length: ROWS }, (_, index) => <Row key={index} useValue={hooks[hook]} />)
  flushSync(() => root.render(<Provider>{rows}</Provider>))
  await new Promise(resolve => setTimeout(resolve, 50))
  return document.getElementById('app').textContent
}

function link() {
  const href = linker()
  let last
  for (let page = 1; page <= LINKS; page++) last = href({ k0: page })
  return last.slice(last.indexOf('?'))
}

Object.assign(globalThis, { render, link })
