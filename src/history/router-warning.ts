// Kept on `history`, so that all copies of the library on a page agree.
const NO_WARNING = /* @__PURE__ */ Symbol.for('liveparams.noRouterWarning')

type Marks = Record<string | symbol, unknown>

/** Says that the page has a router adapter, so that a store beside it raises no alarm. */
export function noteAdapter(): void {
  if (typeof history !== 'undefined') (history as unknown as Marks)[NO_WARNING] = true
}

/** Goes by the marks that a running router leaves in the history entry. A router that is only loaded leaves none. */
function findRouter(): [name: string, entry: string, call: string, alternative?: string] | undefined {
  const state = Object(history.state) as Marks
  const { next, __reactRouterVersion } = window as { next?: { appDir?: boolean }; __reactRouterVersion?: string }
  if (next?.appDir) return ['Next.js', 'next', 'nextSource()']
  if ('__TSR_index' in state) return ['TanStack Router', 'tanstack-router', 'tanstackRouterSource(router)']
  if ('position' in state && 'current' in state) return ['vue-router', 'vue-router', 'vueRouterSource(router)']
  if ('idx' in state && parseInt(__reactRouterVersion ?? '') >= 7) {
    const alternative = ' With no router object, put <ReactRouterParams> inside the router.'
    return ['React Router', 'react-router', 'reactRouterSource(router)', alternative]
  }
}

/** Warns, once for the page, if a write is about to go around a router that has an adapter. For development builds. */
export function warnOfRouter(): void {
  const router = !(NO_WARNING in history) && findRouter()
  if (!router) return
  const [name, entry, call, alternative = ''] = router
  noteAdapter()
  console.warn(
    `liveparams: this write goes around ${name}, which may lose it or break Back. ` +
      `Add params.configure({ source: ${call} }), from 'liveparams/${entry}'.${alternative}`,
  )
}
