import { array, integer, params, string } from 'liveparams'
import { useParam, useParamGroup } from 'liveparams/vue'
import { vueRouterSource } from 'liveparams/vue-router'
import { describe, expect, it, vi } from 'vitest'
import { effectScope, h, KeepAlive, nextTick, onActivated, ref, Suspense, watch, watchEffect } from 'vue'
import { createMemoryHistory, createRouter, RouterView, useRoute } from 'vue-router'
import { at, mount } from './mount.ts'

describe('under KeepAlive', () => {
  function openTabs(setup) {
    const shown = ref(true)
    const Page = { setup: () => (setup(), () => null) }
    const Other = { render: () => null }
    mount(() => h(KeepAlive, null, () => h(shown.value ? Page : Other)))
    return shown
  }

  it('a hidden page writes nothing, and shows the URL when it returns', async () => {
    const source = at('/a?tag=x')
    let tags
    const shown = openTabs(() => (tags = useParam('tag', array(string()))))
    shown.value = false
    await nextTick()
    source.navigate('/b?tag=other')
    tags.value.push('y')
    tags.value = ['z']
    expect([source.url, source.listeners()]).toEqual(['/b?tag=other', 0])
    source.back()
    shown.value = true
    await nextTick()
    expect(tags.value).toEqual(['x'])
  })

  it("a page's watchers do not write to the route that replaces it", async () => {
    const source = at('/a?q=boots')
    const shown = openTabs(() => {
      const filters = useParamGroup({ q: string(), page: integer({ default: 1 }) })
      watch(
        () => filters.q,
        () => (filters.page = 1),
      )
    })
    source.navigate('/b?page=3')
    shown.value = false
    await nextTick()
    expect(source.url).toBe('/b?page=3')
  })

  it('a page may write as it is activated', async () => {
    const source = at('/')
    const shown = openTabs(() => {
      const visits = useParam('visits', integer({ default: 0 }))
      onActivated(() => visits.value++)
    })
    for (shown.value of [false, true]) await nextTick()
    expect(source.url).toBe('/?visits=2')
  })

  it('a page may write from a watcher of the props that it comes back with', async () => {
    const source = at('/?page=3')
    const category = ref('a')
    const Page = {
      props: ['category'],
      setup(props) {
        const page = useParam('page', integer({ default: 1 }))
        watch(props, () => (page.value = 1))
        return () => null
      },
    }
    mount(() => h(KeepAlive, null, () => category.value && h(Page, { category: category.value })))
    for (category.value of [null, 'b']) await nextTick()
    expect(source.url).toBe('/')
  })

  it('a component that it does not keep writes as any other', () => {
    const source = at('/')
    let q
    const Field = { setup: () => ((q = useParam('q')), () => null) }
    mount(() => h(KeepAlive, null, () => h('div', h(Field))))
    q.value = 'a'
    expect(source.url).toBe('/?q=a')
  })

  it.each([
    ['ready', { render: () => null }],
    ['slow', { setup: () => new Promise(() => {}) }],
  ])('a page in Suspense does not write to a %s page that replaces it', async (_, Next) => {
    const source = at('/a?q=x')
    const shown = ref(true)
    const Page = {
      setup() {
        const page = useParam('page', integer({ default: 1 }))
        watch(useParam('q'), () => (page.value = 1))
        page.value = 3
        return () => null
      },
    }
    mount(() => h(KeepAlive, null, () => h(Suspense, null, () => h(shown.value ? Page : Next))))
    await nextTick()
    expect(source.url).toBe('/a?q=x&page=3')
    shown.value = false
    source.navigate('/b?page=7')
    await nextTick()
    expect(source.url).toBe('/b?page=7')
  })
})

describe('a page that KeepAlive keeps for vue-router', () => {
  async function open(url, setup) {
    const routes = [
      { path: '/a/:id?', component: { setup: () => (setup(), () => null) } },
      { path: '/b', component: { render: () => null } },
    ]
    const router = createRouter({ history: createMemoryHistory(), routes })
    params.configure({ source: vueRouterSource(router) })
    await router.push(url)
    mount(() => h(RouterView, null, ({ Component }) => h(KeepAlive, null, [Component])), router)
    return router
  }

  it("stays quiet about the next route's values, also when it returns to its own", async () => {
    const seen = []
    const router = await open('/a?q=1&tag=x', () => {
      const q = useParam('q')
      const filters = useParamGroup({ q: string(), tag: array(string()) })
      watch([q, () => filters.tag], () => seen.push('watch'))
      watch(filters, () => seen.push('deep'))
      watchEffect(() => seen.push(q.value))
    })
    for (const url of ['/b?q=other&tag=y', '/a?q=1&tag=x']) await router.push(url).then(nextTick)
    expect(seen).toEqual(['1'])
  })

  it('hears once of the values that it returns to', async () => {
    const onChange = vi.fn()
    const router = await open('/a?q=1', () => watch(useParam('q'), (q, old) => onChange(q, old)))
    for (const url of ['/b?q=other', '/a?q=2']) await router.push(url).then(nextTick)
    expect(onChange.mock.calls).toEqual([['2', '1']])
  })

  it('keeps its last value although nothing read it', async () => {
    let q
    const router = await open('/a?q=1', () => (q = useParam('q')))
    for (const url of ['/a?q=2', '/b?q=other']) await router.push(url).then(nextTick)
    expect(q.value).toBe('2')
  })

  it('sees the path and the params change together where it serves both routes', async () => {
    const seen = []
    const router = await open('/a/1?q=x', () => {
      const route = useRoute()
      watch([() => route.params.id, useParam('q')], values => seen.push(values))
    })
    await router.push('/a/2?q=y').then(nextTick)
    expect(seen).toEqual([['2', 'y']])
  })

  it('takes a scope inside it along, and leaves a detached one running', async () => {
    const detached = effectScope(true)
    let values
    const router = await open('/a?q=1', () => {
      values = [effectScope(), detached].map(scope => scope.run(() => useParam('q')))
    })
    await router.push('/b?q=other').then(nextTick)
    expect(values.map(q => q.value)).toEqual(['1', 'other'])
    detached.stop()
  })

  it('does not make an effect that only writes depend on the route', async () => {
    const router = await open('/a?page=3', () => {
      const page = useParam('page', integer({ default: 1 }))
      watchEffect(() => (page.value = 1))
    })
    await params.flush()
    await router.push('/a?page=2').then(nextTick)
    await params.flush()
    expect(router.currentRoute.value.fullPath).toBe('/a?page=2')
  })
})
