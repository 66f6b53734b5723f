// Kept on `history`, so that all copies of the library on a page agree.
const NO_WARNING = /* @__PURE__ */ Symbol.for('liveparams.noRouterWarning')

type Marks = Record<string | symbol, unknown>

/** Says that the page has a router adapter, so that a store beside it raises no alarm. */
export function noteAdapter(): void {
  if (typeof history !== 'undefined') (history as unknown as Marks)[NO_WARNING] = true
}

interface Globals {
  next?: { appDir?: boolean; router?: object }
  useNuxtApp?: unknown
  __reactRouterVersion?: string
}

const configure = (call: string, entry: string) =>
  `Add params.configure({ source: ${call} }), from 'liveparams/${entry}'.`

/** Goes by the marks that a running router leaves in the history entry. A router that is only loaded leaves none. */
function findRouter(): [name: string, advice: string] | undefined {
  const state = Object(history.state) as Marks
  const { next, useNuxtApp, __reactRouterVersion } = window as Globals
  if (next?.appDir || next?.router) return ['Next.js', configure('nextSource()', 'next')]
  if ('__TSR_index' in state) return ['TanStack Router', configure('tanstackRouterSource(router)', 'tanstack-router')]
  if ('position' in state && 'current' in state) {
    if (useNuxtApp) return ["Nuxt's router", "Add modules: ['liveparams/nuxt'] to nuxt.config."]
    return ['vue-router', configure('vueRouterSource(router)', 'vue-router')]
  }
  if ('idx' in state && __reactRouterVersion) {
    const alternative = ' With no router object, put <ReactRouterParams> inside the router.'
    return ['React Router', configure('reactRouterSource(router)', 'react-router') + alternative]
  }
  if ('navigationId' in state) {
    return ["Angular's router", "Add provideParams(), from 'liveparams/angular', to the app's providers."]
  }
  if (Object.keys(state).some(key => key.startsWith('sveltekit:'))) {
    return ["SvelteKit's router", 'There is no adapter for SvelteKit. Use parseQuery and formatQuery with its goto.']
  }
}

/** Warns, once for the page, if a write is about to go around a router. For development builds. */
export function warnOfRouter(): void {
  const router = !(NO_WARNING in history) && findRouter()
  if (!router) return
  const [name, advice] = router
  noteAdapter()
  console.warn(`liveparams: this write goes around ${name}, which may lose it or break Back. ${advice}`)
}
