import * as TanStack from '@tanstack/react-router'
import { createParams, type Source } from 'liveparams'
import { NextParams, nextSource, onRouterTransitionStart } from 'liveparams/next'
import { ReactRouterParams, reactRouterSource } from 'liveparams/react-router'
import { plainSearch, tanstackRouterSource } from 'liveparams/tanstack-router'
import { vueRouterSource } from 'liveparams/vue-router'
import { createElement } from 'react'
import { createBrowserRouter } from 'react-router'
import { expectTypeOf, test } from 'vitest'
import type { Router as Vue4Router } from 'vue-router'
import type { Router as Vue5Router } from 'vue-router-5'

declare const vue4: Vue4Router
declare const vue5: Vue5Router
const reactRouter = createBrowserRouter([{ path: '/' }])
const root = TanStack.createRootRoute()
const list = TanStack.createRoute({ getParentRoute: () => root, path: 'list', validateSearch: () => ({ page: 1 }) })
const tanstack = TanStack.createRouter({ routeTree: root.addChildren([list]), ...plainSearch })

test('each adapter takes its real router, and gives a source', () => {
  expectTypeOf(reactRouterSource(reactRouter)).toEqualTypeOf<Source>()
  expectTypeOf(vueRouterSource(vue4)).toEqualTypeOf<Source>()
  expectTypeOf(vueRouterSource(vue5, { pace: false })).toEqualTypeOf<Source>()
  expectTypeOf(tanstackRouterSource(tanstack)).toEqualTypeOf<Source>()
  expectTypeOf(nextSource()).toEqualTypeOf<Source>()
})

test("an adapter refuses another's router", () => {
  // @ts-expect-error vue-router is not React Router
  reactRouterSource(vue4)
  // @ts-expect-error TanStack Router is not vue-router
  vueRouterSource(tanstack)
  // @ts-expect-error React Router is not TanStack Router
  tanstackRouterSource(reactRouter)
})

test('the providers take a store, or none', () => {
  createElement(ReactRouterParams, null, 'page')
  createElement(NextParams, { store: createParams(), pace: false })
  // @ts-expect-error a source is not a store
  createElement(NextParams, { store: nextSource() })
})

test('onRouterTransitionStart takes what Next.js passes', () => {
  expectTypeOf(onRouterTransitionStart).toExtend<(url: string, type: 'push' | 'replace' | 'traverse') => void>()
})
