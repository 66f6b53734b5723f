import type { SourceState } from '../../../src/history/source.js'
import { adapterFor } from '../adapter/adapter.js'
import { pagesRouterDriver, type PagesDriver, type Prologue } from './pages-driver.js'
import { passingEntry, type NextRouter } from './router.js'

/** Takes over from the address bar, which stood at `start`. */
export function pagesRouter(changed: () => void, start: SourceState, prologue: Prologue): NextRouter {
  let driver!: PagesDriver
  const adapter = adapterFor(prologue, host => {
    driver = pagesRouterDriver(host, prologue)
    return driver
  })
  const source = adapter.source()
  const first = source.read()
  source.subscribe(changed)

  /** The first route and entry keep the names that the stores know them by, or the writes that wait would be dropped. */
  function read(): SourceState {
    const state = source.read()
    const route = state.route === first.route ? start.route : state.route
    if (driver.leaving()) return { ...state, route, entry: passingEntry() }
    return state.entry === first.entry ? { ...start, query: state.query } : { ...state, route }
  }

  return {
    ...source,
    read,
    wait: urgent => source.wait?.(urgent) ?? 0,
    isReturning: adapter.isReturning,
    setRendered: driver.setRendered,
  }
}
