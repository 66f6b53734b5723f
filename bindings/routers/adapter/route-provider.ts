import {
  createElement,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react'
import { defaultStoreRef, setSource, storeOf } from '../../../src/for-bindings.js'
import type { Params } from '../../../src/index.js'
import { ParamsContext } from '../../react/context.js'
import type { Target } from './driver.js'
import type { Adapter } from './adapter.js'

/** The props of a router's provider. */
export interface RouterProviderProps {
  /** The store to connect to the router, and to give to the hooks. The default store unless given. */
  store?: Params
  /** `false` turns pacing off, for test suites. */
  pace?: boolean
  children?: ReactNode
}

/** What a provider needs of an adapter. */
export type ProviderAdapter = Pick<Adapter, 'source' | 'setRendered' | 'isReturning'>

interface RouteProviderProps extends RouterProviderProps, Target {
  /** Called in the browser only, so that a server's store stays free of any one request. */
  adapter(): ProviderAdapter
}

/** Its effect runs ahead of those of the siblings after it, which a parent's would not. */
function BeforeSiblings({ effect }: { effect(): void }): null {
  useLayoutEffect(effect, [effect])
  return null
}

/** Adds what `keepAcrossRoutes` will carry into a link's query. Back and Forward show what their entry has. */
function withKeptParams(query: string, store: Params, adapter: () => ProviderAdapter): string {
  const { keeper } = storeOf(store)
  return keeper && !adapter().isReturning() ? keeper.foresee(query) : query
}

const neverChanges = () => () => {}

/**
 * React renders the next page while the last one is still on screen. The store stays with the last one until the commit,
 * and until then the next one reads its query from the context.
 */
export function RouteProvider(props: RouteProviderProps): ReactElement {
  const { store = defaultStoreRef as Params, pace, adapter, route, query, children } = props
  const hydrating = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  )
  const [firstQuery] = useState(query)
  // While hydrating the context must not change, or React gives up on the Suspense boundaries that are still streaming.
  const [committedRoute, setCommittedRoute] = useState(hydrating ? route : undefined)
  const arriving = route === committedRoute ? undefined : withKeptParams(query, store, adapter)
  const value = useMemo(() => ({ store, query: firstQuery, arriving }), [store, firstQuery, arriving])

  const connected = useRef<ProviderAdapter>(undefined)
  function effect() {
    connected.current = adapter()
    connected.current.setRendered(route)
    setSource(storeOf(store), connected.current.source({ pace }))
    setCommittedRoute(route)
  }
  // Not after each render: in the gap a hook's read would take the store to a route that is not on screen yet.
  useLayoutEffect(() => () => connected.current?.setRendered(undefined), [adapter])
  // `Activity` hides a route that was left, and keeps its state. When it returns, it arrives like any other.
  useEffect(() => () => setCommittedRoute(undefined), [])
  return createElement(ParamsContext.Provider, { value }, createElement(BeforeSiblings, { effect }), children)
}
