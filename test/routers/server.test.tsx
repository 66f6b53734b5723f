// @vitest-environment node
import { createParams, params } from 'liveparams'
import { nextSource } from 'liveparams/next'
import { useParam } from 'liveparams/react'
import { ReactRouterParams } from 'liveparams/react-router'
import { tanstackRouterSource } from 'liveparams/tanstack-router'
import { paramsPlugin, useParam as useVueParam } from 'liveparams/vue'
import { vueRouterSource } from 'liveparams/vue-router'
import { renderToString } from 'react-dom/server'
import { createStaticHandler, createStaticRouter, StaticRouter, StaticRouterProvider } from 'react-router'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { renderToString as renderVue } from 'vue/server-renderer'
import { startTanStack, vueRoutes } from './routers.ts'

const Query = () => <p>{useParam('q')[0]}</p>
const page = (
  <ReactRouterParams>
    <Query />
  </ReactRouterParams>
)

test("StaticRouter renders each request's values, and leaves none in the default store", () => {
  const html = (url: string) => renderToString(<StaticRouter location={url}>{page}</StaticRouter>)
  expect([html('/?q=a'), html('/?q=b')]).toEqual(['<p>a</p>', '<p>b</p>'])
  expect(params('q').getValue()).toBeUndefined()
})

test("a static data router renders the request's values", async () => {
  const { query, dataRoutes } = createStaticHandler([{ path: '/', element: page }])
  const context = await query(new Request('http://localhost/?q=a'))
  const router = createStaticRouter(dataRoutes, context)
  expect(renderToString(<StaticRouterProvider {...{ router, context }} hydrate={false} />)).toBe('<p>a</p>')
})

test("vue-router renders the request's values", async () => {
  const router = createRouter({ history: createMemoryHistory(), routes: vueRoutes })
  const store = createParams({ source: vueRouterSource(router) })
  await router.push('/list?q=a')
  const app = createSSRApp({
    setup() {
      const q = useVueParam('q')
      return () => h('p', q.value)
    },
  })
  expect(await renderVue(app.use(router).use(paramsPlugin(store)))).toBe('<p>a</p>')
})

test("TanStack Router gives a store the request's values and links", async () => {
  const q = createParams({ source: tanstackRouterSource(await startTanStack('/list?q=a')) })('q')
  expect([q.getValue(), q.href('b')]).toEqual(['a', '/list?q=b'])
})

test('nextSource is empty, and keeps no write for the next request', async () => {
  const q = createParams({ source: nextSource() })('q')
  expect(await q.setValue('a')).toBe(false)
  expect(q.getValue()).toBeUndefined()
})
