import { noteAdapter } from '../../../src/history/router-warning.js'
import type { Source } from '../../../src/history/source.js'
import { POLL_INTERVAL } from '../adapter/polling.js'
import type { ProviderAdapter } from '../adapter/route-provider.js'
import { appRouter } from './app-router.js'
import { isPagesRouter } from './internals.js'
import { deferredPagesRouter } from './pages-deferred.js'
import type { NextRouter } from './router.js'

interface NextAdapter extends ProviderAdapter {
  readonly router: NextRouter
}

function createAdapter(): NextAdapter {
  const listeners = new Set<() => void>()
  const router = (isPagesRouter() ? deferredPagesRouter : appRouter)(changed)
  let isTelling = false

  function changed() {
    const wasTelling = isTelling
    isTelling = true
    try {
      listeners.forEach(listener => listener())
    } finally {
      isTelling = wasTelling
    }
  }

  // Each member asks the router anew, since the Pages Router's are replaced once its code has come.
  const createSource = (isPaced: boolean): Source => ({
    read: () => router.read(),
    href: query => router.href(query),
    write: (query, options) => router.write(query, options),
    // A subscriber's write waits, since Next.js does not expect a navigation from inside its own events.
    wait: urgent => (isTelling ? POLL_INTERVAL : router.wait(urgent || !isPaced)),
    navigating: () => !!router.navigating?.(),
    loading: () => !!router.loading?.(),
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  })
  const paced = createSource(true)
  const unpaced = createSource(false)

  noteAdapter()
  return {
    router,
    source: ({ pace = true } = {}) => (pace ? paced : unpaced),
    isReturning: () => !!router.isReturning?.(),
    setRendered: route => router.setRendered?.(route),
  }
}

let adapter: NextAdapter | undefined

/** The page's one adapter. For the browser only. */
export function nextAdapter(): NextAdapter {
  adapter ??= createAdapter()
  return adapter
}
