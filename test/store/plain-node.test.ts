// @vitest-environment node
import { describe, expect, it } from 'vitest'
import { entryPoints } from '../../entry-points.ts'
import { runInNode } from '../support/child-process.ts'

const USE_HANDLE = `
  const page = store('page', integer({ default: 1 }))
  const seen = []
  page.watch(value => seen.push(value))
  store.watch(() => {})
  const landed = await page.setValue(3, { debounce: 5 })
  console.log(JSON.stringify([seen, landed]))`

const onStore = setUp => `import { createParams, integer, params } from 'liveparams'\n${setUp}\n${USE_HANDLE}`
const EMPTY = '[[1],false]'
const IN_MEMORY = '[[2,3],true]'

/** Each entry point's ordinary use, with what it prints. */
const USES = {
  liveparams: [onStore('const store = params'), EMPTY],
  'liveparams/rxjs': [
    `import { integer } from 'liveparams'
    import { observe, params } from 'liveparams/rxjs'
    const page = params('page', integer({ default: 1 }))
    observe(page).subscribe(console.log)
    params.observe().subscribe(() => page.setValue(2))`,
    '1',
  ],
  'liveparams/vue': [
    `import { integer } from 'liveparams'
    import { useParam, useParamGroup } from 'liveparams/vue'
    import { watchEffect } from 'vue'
    const page = useParam('page', integer({ default: 1 }))
    const group = useParamGroup({ size: integer({ default: 20 }) })
    watchEffect(() => console.log(page.value, group.size))
    page.value++`,
    '1 20',
  ],
  'liveparams/react': [
    `import { integer } from 'liveparams'
    import { useParam } from 'liveparams/react'
    import { createElement } from 'react'
    import { renderToString } from 'react-dom/server'
    console.log(renderToString(createElement(() => useParam('page', integer({ default: 1 }))[0])))`,
    '1',
  ],
  'liveparams/react-router': [
    onStore(`import { reactRouterSource } from 'liveparams/react-router'
    import { createMemoryRouter } from 'react-router'
    const store = createParams({ source: reactRouterSource(createMemoryRouter([{ path: '/' }], { initialEntries: ['/?page=2'] })) })`),
    IN_MEMORY,
  ],
  'liveparams/vue-router': [
    onStore(`import { vueRouterSource } from 'liveparams/vue-router'
    import { createMemoryHistory, createRouter } from 'vue-router'
    const router = createRouter({ history: createMemoryHistory(), routes: [{ path: '/', component: {} }] })
    const store = createParams({ source: vueRouterSource(router) })
    await router.push('/?page=2')`),
    IN_MEMORY,
  ],
  'liveparams/tanstack-router': [
    `import { createMemoryHistory, createRootRoute, createRouter } from '@tanstack/react-router'
    import { createParams } from 'liveparams'
    import { tanstackRouterSource } from 'liveparams/tanstack-router'
    const router = createRouter({ routeTree: createRootRoute(), history: createMemoryHistory({ initialEntries: ['/?q=a'] }) })
    const q = createParams({ source: tanstackRouterSource(router) })('q')
    q.watch(() => {})
    console.log(q.getValue(), typeof (await q.setValue('b')))`,
    'a boolean',
  ],
  'liveparams/next': [
    onStore(
      "import { nextSource } from 'liveparams/next'\nparams.configure({ source: nextSource() })\nconst store = params",
    ),
    EMPTY,
  ],
  'liveparams/server': [
    onStore(`import { paramsFromRequest } from 'liveparams/server'
    const store = paramsFromRequest(new Request('https://shop.example/?page=2'))`),
    IN_MEMORY,
  ],
  'liveparams/mcp': [
    `import { integer, params } from 'liveparams'
    import { defineTool } from 'liveparams/mcp'
    const tool = defineTool(params({ page: integer() }), { name: 'page', description: 'Turns the page' })
    console.log((await tool.execute({ page: 2 })).isError)`,
    'true',
  ],
  'liveparams/list-query': [
    `import { params } from 'liveparams'
    import { listQuery } from 'liveparams/list-query'
    params(listQuery).watch(values => console.log(typeof values))`,
    'object',
  ],
  'liveparams/form': [
    `import { params } from 'liveparams'
    import { bindForm } from 'liveparams/form'
    try {
      bindForm(null, params({}))
    } catch (error) {
      console.log(error.message)
    }`,
    'Expected a <form> element, found null',
  ],
  'liveparams/url': [
    `import { integer } from 'liveparams'
    import { link } from 'liveparams/url'
    console.log(link('/list', { page: integer() }, { page: 2 }))`,
    '/list?page=2',
  ],
  'liveparams/standard-schema': [
    `import { parseQuery } from 'liveparams'
    import { fromSchema } from 'liveparams/standard-schema'
    import { z } from 'zod'
    console.log(parseQuery(fromSchema(z.object({ q: z.string() })), '?q=007').values.q)`,
    '007',
  ],
  'liveparams/router': [
    onStore(`import { routerSource } from 'liveparams/router'
    let url = '/?page=2'
    const source = routerSource({ url: () => url, navigate: next => void (url = next), subscribe: () => () => {} })
    const store = createParams({ source })`),
    IN_MEMORY,
  ],
  'liveparams/svelte': [
    `import { integer } from 'liveparams'
    import { useParam } from 'liveparams/svelte'
    console.log(useParam('page', integer({ default: 1 })).current)`,
    '1',
  ],
  'liveparams/openapi': [
    `import { integer } from 'liveparams'
    import { toOpenAPI } from 'liveparams/openapi'
    console.log(toOpenAPI({ page: integer() })[0].name)`,
    'page',
  ],
}

/** These need their framework to run at all, so its own suite runs them on a server. */
const IN_HOSTS = ['liveparams/nuxt', 'liveparams/angular', 'liveparams/sveltekit', 'liveparams/tanstack-start']

describe('in plain Node, a process ends by itself', () => {
  const names = entryPoints.map(({ name }) => name).filter(name => !IN_HOSTS.includes(name))

  it.each(names)('after the ordinary use of %s', async name => {
    const [code, output] = USES[name]
    expect(await runInNode(code)).toEqual({ code: 0, signal: null, output, errors: '' })
  })

  it('after it has read a query of 10,000,000 characters', async () => {
    const result = await runInNode(`
      import { createParams, integer, memorySource } from 'liveparams'
      const source = memorySource('/?page=2')
      const params = createParams({ source })
      const page = params('page', integer({ default: 1 }))
      page.watch(console.log)
      params.watch(() => {})
      source.navigate('?' + 'a=1&'.repeat(2_500_000))
      console.log(page.getIssues()[0].message)`)
    const output = '2\n1\npage: expected a query of at most 1000000 characters, found a longer one'
    expect(result).toEqual({ code: 0, signal: null, output, errors: '' })
  })
})

describe('a server that gives the default store a source for each request', () => {
  const forThreeRequests = source => `
    import { memorySource, params } from 'liveparams'
    import { vueRouterSource } from 'liveparams/vue-router'
    import { createMemoryHistory, createRouter } from 'vue-router'
    for (const url of ['/?q=1', '/?q=2', '/?q=3']) params.configure({ source: ${source} })`

  it.each(['vueRouterSource(createRouter({ history: createMemoryHistory(), routes: [] }))', 'memorySource(url)'])(
    'is warned once, in production too: %s',
    async source => {
      const { errors } = await runInNode(forThreeRequests(source), 'production')
      expect(errors.split('\n')).toEqual([expect.stringContaining('a store for each request, with createParams')])
    },
  )

  it('is not mistaken for a test suite that does so for each test', async () => {
    expect(await runInNode(forThreeRequests('memorySource(url)'), 'test')).toMatchObject({ code: 0, errors: '' })
  })
})
