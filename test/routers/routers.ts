import * as TanStack from '@tanstack/react-router'
import type { Source } from 'liveparams'
import { reactRouterSource } from 'liveparams/react-router'
import { tanstackRouterSource } from 'liveparams/tanstack-router'
import { vueRouterSource } from 'liveparams/vue-router'
import { createBrowserRouter, createMemoryRouter } from 'react-router'
import * as Vue4 from 'vue-router'
import * as Vue5 from 'vue-router-5'

/** A real router with no page to render. */
export interface Running {
  source(options?: { pace?: boolean }): Source
  url(): string
  go(url: string, options?: { replace?: boolean; state?: object }): Promise<unknown>
  back(): void
  state(): unknown
  stop(): void
}

/** Starts in memory at `url` or, without one, on the address bar. */
type Start = (url?: string) => Promise<Running>

const reactRouter: Start = async url => {
  const routes = [{ path: '*' }]
  const router = url ? createMemoryRouter(routes, { initialEntries: [url] }) : createBrowserRouter(routes)
  return {
    source: options => reactRouterSource(router, options),
    url: () => router.state.location.pathname + router.state.location.search,
    go: (to, options) => router.navigate(to, options),
    back: () => void router.navigate(-1),
    state: () => router.state.location.state,
    stop: router.dispose,
  }
}

export const vueRoutes = [{ path: '/:all(.*)', component: { render: () => null } }]

const vueRouter =
  (vue: typeof Vue4): Start =>
  async url => {
    const history = url ? vue.createMemoryHistory() : vue.createWebHistory()
    const router = vue.createRouter({ history, routes: vueRoutes })
    await router.push(url ?? history.location)
    return {
      source: options => vueRouterSource(router, options),
      url: () => router.currentRoute.value.fullPath,
      go(to, options) {
        const { path, query } = router.resolve(to)
        return router.push({ path, query, ...options })
      },
      back: router.back,
      state: () => history.state,
      stop: history.destroy,
    }
  }

export async function startTanStack(url?: string, options = {}) {
  const root = TanStack.createRootRoute()
  const routeTree = root.addChildren([TanStack.createRoute({ getParentRoute: () => root, path: '$' })])
  const history = url ? TanStack.createMemoryHistory({ initialEntries: [url] }) : TanStack.createBrowserHistory()
  const router = TanStack.createRouter({ routeTree, history, ...options })
  await router.load()
  return router
}

const tanstackRouter: Start = async url => {
  const router = await startTanStack(url)
  // As `RouterProvider` does.
  router.history.subscribe(router.load)
  return {
    source: options => tanstackRouterSource(router, options),
    url: () => router.history.location.href,
    go: (href, options) => router.navigate({ href, ...options }),
    back: () => router.history.back(),
    state: () => router.history.location.state,
    stop: router.history.destroy,
  }
}

export const routers = Object.entries({
  'React Router': reactRouter,
  'vue-router 4': vueRouter(Vue4),
  'vue-router 5': vueRouter(Vue5),
  'TanStack Router': tanstackRouter,
})
