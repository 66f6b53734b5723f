import { array, createParams, integer, memorySource, string } from 'liveparams'
import { paramsPlugin, useParam, useParamGroup } from 'liveparams/vue'
import { createPinia, defineStore, storeToRefs } from 'pinia'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createSSRApp, h, KeepAlive, nextTick, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { at, mount } from './mount.ts'

const useList = defineStore('list', () => ({
  page: useParam('page', integer({ default: 1 })),
  filters: useParamGroup({ tag: array(string(), { default: [] }) }),
  plain: ref('initial'),
}))

describe('in a Pinia store', () => {
  it.each([
    ['hidden by KeepAlive', content => h(KeepAlive, null, content)],
    ['unmounted', content => content()],
  ])('a composable goes on when the page that first used the store is %s', async (_, wrap) => {
    const source = at('/a?page=2')
    const pinia = createPinia()
    const shown = ref(true)
    const Page = { setup: () => (useList(), () => null) }
    const Other = { render: () => null }
    mount(() => wrap(() => h(shown.value ? Page : Other)), pinia)
    shown.value = false
    await nextTick()
    const list = useList(pinia)
    source.navigate('/b?page=7')
    expect(list.page).toBe(7)
    list.page++
    list.filters.tag.push('x')
    expect(source.url).toBe('/b?page=8&tag=x')
    list.$dispose()
    expect(source.listeners()).toBe(0)
  })

  it('a param is state: $patch, $subscribe and storeToRefs work', async () => {
    const source = at('/')
    const list = useList(createPinia())
    onTestFinished(list.$dispose)
    const pages = []
    list.$subscribe((_, state) => pages.push(state.page), { flush: 'sync' })
    list.$patch({ page: 2, filters: { tag: ['a'] } })
    expect([source.url, source.length]).toEqual(['/?page=2&tag=a', 2])
    storeToRefs(list).page.value++
    source.navigate('?page=9&tag=a')
    expect(pages).toEqual([2, 3, 9])
  })

  it("a composable uses the app's store, also outside a component", () => {
    const pinia = createPinia()
    createSSRApp({})
      .use(pinia)
      .use(paramsPlugin(createParams({ source: memorySource('/?page=5') })))
    expect(useList(pinia).page).toBe(5)
  })
})

describe('a Pinia store that is hydrated', () => {
  const text = list => h('p', `${list.page}:${list.filters.tag}:${list.plain}`)
  const InSetup = {
    setup() {
      const list = useList()
      return () => text(list)
    },
  }
  const InRender = { render: () => text(useList()) }

  /** Renders with no store of params, as a static site does, and gives a Pinia with the state that was sent along. */
  async function render(Page) {
    const onServer = createPinia()
    const changing = { setup: () => ((useList().plain = 'from the server'), () => h(Page)) }
    const html = await renderToString(createSSRApp(changing).use(onServer))
    const pinia = createPinia()
    pinia.state.value = JSON.parse(JSON.stringify(onServer.state.value))
    onTestFinished(() => useList(pinia).$dispose())
    return { html, pinia }
  }

  it.each([
    ['setup', InSetup],
    ['a render', InRender],
  ])("leaves the URL's params alone, and shows them once mounted, if first used in %s", async (_, Page) => {
    const { html, pinia } = await render(Page)
    const source = at('/?page=3&tag=a')
    const warned = vi.spyOn(console, 'warn')
    const element = Object.assign(document.createElement('div'), { innerHTML: html })
    createSSRApp(Page).use(pinia).mount(element)
    await nextTick()
    expect([source.url, element.textContent]).toEqual(['/?page=3&tag=a', '3:a:from the server'])
    expect(warned.mock.calls).toEqual([])
    warned.mockRestore()
  })

  it('leaves them alone if it is first used long after', async () => {
    const { pinia } = await render(InSetup)
    const source = at('/?page=3&tag=a')
    const { page, filters } = useList(pinia)
    expect([source.url, page, filters.tag]).toEqual(['/?page=3&tag=a', 3, ['a']])
  })
})
