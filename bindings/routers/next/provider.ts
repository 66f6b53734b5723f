import { usePathname, useSearchParams } from 'next/navigation.js'
import { createElement, useContext, useMemo, type ReactElement, type ReactNode } from 'react'
import { ParamsContext } from '../../react/context.js'
import { RouteProvider, type RouterProviderProps } from '../adapter/route-provider.js'
import { nextAdapter } from './adapter.js'
import { routeOnScreen, usePlaceLeft, useStoreOfPage } from './hidden-page.js'
import { withBasePath } from './internals.js'
import { isSamePath } from './place.js'

/** Next hands over the query decoded, so every comma counts as a separator, as it does for server components. */
const useQuery = () => String(useSearchParams() ?? '').replaceAll('%2C', ',')

/**
 * Makes one member of a context's value a hook, which runs in each component that reads it. The param hooks read each
 * member once in each render. It is not enumerable, so that developer tools leave it alone.
 */
function withHook<Value extends object, Key extends keyof Value>(value: Value, key: Key, get: () => Value[Key]): Value {
  return Object.defineProperty({ ...value }, key, { get, enumerable: false })
}

/** On a server, whoever asks for the query has no place in static HTML. So each hook asks, and the provider does not. */
function QueryForEachHook({ children }: { children?: ReactNode }): ReactElement {
  const value = withHook(useContext(ParamsContext), 'query', useQuery)
  return createElement(ParamsContext.Provider, { value }, children)
}

/** One provider may stand above the page on screen and hidden ones too, or be hidden itself. */
function StoreForEachHook({ route, children }: { route: string; children?: ReactNode }): ReactElement {
  const provided = useContext(ParamsContext)
  const wasLeft = !!usePlaceLeft(provided.store)
  const value = useMemo(() => {
    // A hidden provider follows the router too, to routes that are not its own.
    const arriving = wasLeft && isSamePath(withBasePath(route), routeOnScreen()) ? undefined : provided.arriving
    const useStore = () => useStoreOfPage(provided.store, arriving !== undefined)
    return withHook({ ...provided, arriving }, 'store', useStore)
  }, [provided, route, wasLeft])
  return createElement(ParamsContext.Provider, { value }, children)
}

function OnServer({ children, ...props }: RouterProviderProps): ReactElement {
  const content = createElement(QueryForEachHook, null, children)
  return createElement(RouteProvider, { ...props, adapter: nextAdapter, route: '', query: '' }, content)
}

function InBrowser({ children, ...props }: RouterProviderProps): ReactElement {
  const route = usePathname() ?? ''
  const content = createElement(StoreForEachHook, { route }, children)
  return createElement(RouteProvider, { ...props, adapter: nextAdapter, route, query: useQuery() }, content)
}

/**
 * Connects a store to either of Next's routers, and gives the hooks below it the right values in the server's HTML and
 * in a page's first render. It goes in the root layout or in `_app`, or around one page. In `app/`, a component that
 * calls a hook needs a Suspense boundary above it, as with `useSearchParams`.
 */
export function NextParams(props: RouterProviderProps): ReactElement {
  return createElement(typeof history === 'undefined' ? OnServer : InBrowser, props)
}
