// Kept on `history`, so that all copies of the library on a page agree.
const NO_WARNING = /* @__PURE__ */ Symbol.for('liveparams.noRouterWarning')

type Marks = Record<string | symbol, unknown>

/** Whether this copy of the library has an adapter. Another copy's does nothing for this one's default store. */
let hasAdapter = false

/** Says that the page has a router adapter, so that a store beside it raises no alarm. */
export function noteAdapter(): void {
  hasAdapter = true
  if (typeof history !== 'undefined') (history as unknown as Marks)[NO_WARNING] = true
}

interface Globals {
  next?: { appDir?: boolean; router?: object }
  useNuxtApp?: unknown
  __reactRouterVersion?: string
  __TSS_START_OPTIONS__?: object
}

const SECOND_COPY =
  'The page has two copies of liveparams, and only the other has an adapter. Have the bundler share one copy, or give ' +
  "this one's hooks the other's store, with <ParamsProvider store={params}> or paramsPlugin(params)."

const configure = (call: string, entry: string) =>
  `Add params.configure({ source: ${call} }), from 'liveparams/${entry}'.`

const wrapInNextParams = (what: string) => `Wrap ${what} in <NextParams>, from 'liveparams/next'.`

/** Inertia keeps its page in the entry, as it came from the server or encrypted. */
const isInertiaPage = (page: unknown) =>
  page instanceof ArrayBuffer || ['component', 'props', 'url'].every(key => key in Object(page))

/** Goes by the marks that a running router leaves in the history entry. A router that is only loaded leaves none. */
function findRouter(): [name: string, advice: string] | undefined {
  const state = Object(history.state) as Marks
  const { next, useNuxtApp, __reactRouterVersion, __TSS_START_OPTIONS__ } = window as Globals
  if (next?.appDir) {
    const hook = "Add export { onRouterTransitionStart } from 'liveparams/next' to instrumentation-client.ts."
    return ['Next.js', `${wrapInNextParams('the children of app/layout.tsx')} ${hook}`]
  }
  if (next?.router) return ['Next.js', wrapInNextParams('the page in pages/_app.tsx')]
  if ('__TSR_index' in state && __TSS_START_OPTIONS__) {
    return ['TanStack Start', "Wrap the root route's outlet in <StartParams>, from 'liveparams/tanstack-start'."]
  }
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
    return ["SvelteKit's router", "Call provideParams(), from 'liveparams/sveltekit', in the root layout."]
  }
  if (isInertiaPage(state.page)) {
    const recipe = ' docs/other-routers.md has the three functions for Inertia.'
    return ["Inertia's router", configure('routerSource({ url, navigate, subscribe })', 'router') + recipe]
  }
}

/** Warns, once for the page, if a write is about to go around a router. For development builds. */
export function warnOfRouter(): void {
  const marks = history as unknown as Marks
  const mark = marks[NO_WARNING]
  const isSettled = mark === 'warned' || (mark && hasAdapter)
  const router = !isSettled && findRouter()
  if (!router) return
  const [name, setUp] = router
  const advice = mark ? SECOND_COPY : setUp
  marks[NO_WARNING] = 'warned'
  console.warn(`liveparams: this write goes around ${name}, which may lose it or break Back. ${advice}`)
}
