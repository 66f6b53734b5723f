import { array, integer, params, string } from 'liveparams'
import { useParam, useParamGroup, useParamHref } from 'liveparams/vue'
import { createPinia, defineStore } from 'pinia'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { computed, h, KeepAlive, nextTick, ref, watch } from 'vue'
import { at, mount, use } from './mount.ts'

const schema = { q: string({ default: '', resets: ['page'] }), page: integer({ default: 1 }) }

/** What a synchronous watcher sees of two refs, each behind a computed, as in `useFetch`. */
function useSeen() {
  const [q, page] = [useParam('q', schema.q), useParam('page', schema.page)]
  const sources = [q, page].map(each => computed(() => each.value))
  const seen = []
  watch(sources, values => seen.push(values.join()), { flush: 'sync' })
  return { q, page, seen }
}

describe('a synchronous watcher sees one whole change', () => {
  it("when a store's subscriber assigns to a ref", () => {
    at('/?page=3')
    const { q, seen } = use(useSeen)
    onTestFinished(params('tab').onChange(() => (q.value = 'hat')))
    params('tab').setValue('x')
    expect(seen).toEqual(['hat,1'])
  })

  it('when a list is changed in place', () => {
    at('/?page=3')
    const seen = []
    const tags = use(() => {
      const tags = useParam('tags', array(string(), { default: [], resets: ['page'] }))
      const page = useParam('page', schema.page)
      const read = () => JSON.stringify([tags.value, page.value])
      watch(read, text => seen.push(text), { flush: 'sync' })
      return tags
    })
    tags.value.push('a')
    expect(seen).toEqual(['[["a"],1]'])
  })

  it('of a group and its links', () => {
    const source = at('/')
    const seen = []
    use(() => {
      const [values, href] = [useParamGroup(schema), useParamHref(schema)]
      const read = () => `${values.q} ${values.page} ${href({})}`
      watch(read, text => seen.push(text), { flush: 'sync' })
    })
    source.navigate('?q=a&page=2')
    expect(seen).toEqual(['a 2 ?q=a&page=2'])
  })

  it('when a prop gives two refs new keys', () => {
    at('/?a.x=1&a.y=1&b.x=2&b.y=2')
    const table = ref('a')
    const seen = []
    use(() => {
      const refs = ['x', 'y'].map(key => useParam(() => `${table.value}.${key}`))
      watch(refs, values => seen.push(values.join()), { flush: 'sync' })
    })
    table.value = 'b'
    expect(seen).toEqual(['2,2'])
  })

  it('when KeepAlive brings its page back', async () => {
    const source = at('/a?q=a&page=2')
    const isShown = ref(true)
    let seen
    const Page = { setup: () => (({ seen } = useSeen()), () => null) }
    const Other = { render: () => null }
    mount(() => h(KeepAlive, null, () => h(isShown.value ? Page : Other)))
    isShown.value = false
    await nextTick()
    source.navigate('/a?q=b&page=5')
    isShown.value = true
    await nextTick()
    expect(seen).toEqual(['b,5'])
  })
})

it('a watcher that throws stops no later change', () => {
  const source = at('/')
  const logs = ['warn', 'error'].map(level => vi.spyOn(console, level).mockImplementation(() => {}))
  vi.stubGlobal('reportError', () => {})
  onTestFinished(() => void (logs.forEach(log => log.mockRestore()), vi.unstubAllGlobals()))
  const { page, seen } = use(useSeen)
  const fail = () => JSON.parse('')
  watch(page, fail, { flush: 'sync', once: true })
  source.navigate('?page=2')
  source.navigate('?q=a&page=3')
  expect(seen).toEqual([',2', 'a,3'])
})

it("Pinia's $patch assigns in order, so a param that is named after the one that resets it stays", () => {
  const source = at('/?page=3')
  const search = defineStore('search', () => ({ q: useParam('q', schema.q), page: useParam('page', schema.page) }))(
    createPinia(),
  )
  onTestFinished(search.$dispose)
  search.$patch({ q: 'hat', page: 5 })
  expect([source.url, source.length]).toEqual(['/?q=hat&page=5', 2])
})
