import { searchPart } from '../../../src/query/address.js'
import type { Driver, DriverHost } from '../common/driver.js'
import { keepSpelling } from '../common/queries.js'
import { hasStarted, watchFlights } from './vue-router-flights.js'
import type { VueRouter } from './vue-router-types.js'

const ROUTER_STATE_KEYS = ['back', 'current', 'forward', 'position', 'replaced', 'scroll']

export function vueRouterDriver(router: VueRouter, host: DriverHost): Driver {
  const { options } = router
  const { history } = options
  const push = router.push.bind(router)
  const flights = watchFlights(router, host)
  const ownRoutes = new WeakSet<object>()
  let writing: { url: string; reserialized: string } | undefined

  // Until its first navigation the router says `/`, and its history knows better.
  const currentUrl = () => (hasStarted(router) ? router.currentRoute.value.fullPath : history.location || '/')

  // `fullPath` is what the router writes to the address bar, so this is where a query gets its own bytes back.
  router.beforeResolve((to, from) => {
    if (flights.current === 'traversal') return
    const own = to.fullPath === writing?.reserialized
    const { query, withQuery } = searchPart(to.fullPath)
    if (own) ownRoutes.add(to)
    to.fullPath = own ? writing!.url : withQuery(keepSpelling(searchPart(from.fullPath).query, query))
    to.href = history.createHref(to.fullPath)
  })

  const { scrollBehavior } = options
  if (scrollBehavior) options.scrollBehavior = (...args) => !ownRoutes.has(args[0]) && scrollBehavior(...args)

  return {
    locate() {
      const { route, query, withQuery } = searchPart(currentUrl())
      // The guard above has seen to the spelling.
      return { route, query, id: currentUrl(), spelled: true, href: next => history.createHref(withQuery(next)) }
    },
    busy: () => !!flights.current || (performance.now() < flights.undoUntil && history.location !== currentUrl()),
    navigate(query, { updateMode }) {
      const url = searchPart(currentUrl()).withQuery(query)
      const { path, query: parsed, hash } = router.resolve(url)
      const to = { path, query: parsed, hash }
      const state = Object.entries(history.state ?? {}).filter(([key]) => !ROUTER_STATE_KEYS.includes(key))
      const mine = (writing = { url, reserialized: router.resolve(to).fullPath })
      // An error from a guard has been reported by the router already.
      const done = () => writing === mine && (writing = undefined)
      // Forced, since the router sees no difference between `a,b` and `a%2Cb`.
      return push({ ...to, state: Object.fromEntries(state), replace: updateMode === 'replace', force: true }).then(
        done,
        done,
      )
    },
    // Before a push, the router saves the scroll position in the entry that it leaves.
    callsFor: updateMode => (updateMode === 'push' ? 2 : 1),
  }
}
