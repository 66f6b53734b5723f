'use client'

import { useRouter } from '@tanstack/react-router'
import { createElement, useCallback, useState, type ReactElement } from 'react'
import { searchPart } from '../../../src/query/address.js'
import { adapterFor } from '../adapter/adapter.js'
import { RouteProvider, type RouterProviderProps } from '../adapter/route-provider.js'
import { tanstackRouterDriver } from './driver.js'
import { isBuildingPage } from './internals.js'

/** The name of a `<meta>` that tells the browser that its HTML was made ahead of time, and so with no query. */
const PRERENDERED = 'liveparams-prerendered'

const hasPrerenderedHtml = () => !!globalThis.document?.querySelector(`meta[name=${PRERENDERED}]`)

/**
 * Connects a store to the router of TanStack Start. It goes in the root route, around the outlet. On the server it gives
 * the hooks the request's query, and changes no store.
 */
export function StartParams({ children, ...props }: RouterProviderProps): ReactElement {
  const router = useRouter()
  const [isPrerendered] = useState(() => isBuildingPage(router) || hasPrerenderedHtml())
  const adapter = useCallback(() => {
    const connected = adapterFor(router, host => tanstackRouterDriver(router, host))
    // The driver knows which page is on screen. The root route renders ahead of the pages, and does not.
    return { ...connected, setRendered() {} }
  }, [router])
  const query = isPrerendered ? '' : searchPart(router.history.location.href).query
  const mark = isPrerendered && createElement('meta', { name: PRERENDERED, content: '' })
  return createElement(RouteProvider, { ...props, adapter, route: '', query }, mark, children)
}
