import { searchSource } from '../../../src/history/browser-source.js'
import { report } from '../../../src/history/guarded.js'
import { intercept } from '../adapter/intercept.js'
import { POLL_INTERVAL } from '../adapter/polling.js'
import { nextWindow, type PagesRouterInternals } from './internals.js'
import type { Prologue } from './pages-driver.js'
import type { NextRouter } from './router.js'

/**
 * The code for the Pages Router comes on demand, so that pages in `app/` do not carry it. Until then the address bar
 * answers reads, and writes wait. If it cannot be loaded, that is reported and they go to the address bar too.
 */
export function deferredPagesRouter(changed: () => void): NextRouter {
  const addressBar = searchSource()
  const stopListening = addressBar.subscribe(changed)
  const prologue: Prologue = {}
  let watched: PagesRouterInternals | undefined

  /** The router is made after the app's first script has run, and before any hook reads. */
  function watchRouter() {
    if (watched) return
    watched = nextWindow<PagesRouterInternals>().router
    if (!watched) return
    intercept(watched, 'change', proceed => {
      const navigation = proceed()
      prologue.navigation = navigation
      return navigation
    })
  }

  const router: NextRouter = {
    ...addressBar,
    read() {
      watchRouter()
      return addressBar.read()
    },
    wait: () => POLL_INTERVAL,
    setRendered(route) {
      prologue.hasProvider = route !== undefined
    },
  }

  import('./pages-router.js').then(
    ({ pagesRouter }) => {
      stopListening()
      Object.assign(router, pagesRouter(changed, addressBar.read(), prologue))
    },
    (cause: unknown) => {
      Object.assign(router, addressBar)
      report(new Error('liveparams: the code for the Pages Router did not load, so writes go around it', { cause }))
    },
  )
  return router
}
