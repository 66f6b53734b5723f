import { array, integer, string } from 'liveparams'
import { useParam, useParamGroup } from 'liveparams/vue'
import { describe, expect, it } from 'vitest'
import { h, KeepAlive, nextTick, onActivated, ref, Suspense, watch } from 'vue'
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
