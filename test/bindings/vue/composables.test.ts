import { array, custom, integer, ParamError, params, string } from 'liveparams'
import { useParam, useParamGroup } from 'liveparams/vue'
import { describe, expect, it, vi } from 'vitest'
import { effectScope, h, isReactive, isRef, nextTick, ref, toRefs, watch, watchEffect } from 'vue'
import { at, mount, use } from './mount.ts'

function type(input, text) {
  input.value = text
  input.dispatchEvent(new Event('input'))
  return nextTick()
}

describe('useParam', () => {
  it('is a ref for v-model, where an emptied number field means "not set"', async () => {
    const source = at('/?min=5&q=a')
    const element = mount({
      setup: () => ({ min: useParam('min', integer()), q: useParam('q') }),
      template: '<input type="number" v-model="min"><input v-model="q">',
    })
    const [min, q] = element.querySelectorAll('input')
    await type(min, '7')
    expect(source.url).toBe('/?min=7&q=a')
    await type(min, '')
    await type(q, '')
    expect(source.url).toBe('/?q=')
  })

  it('takes the text of a slider as its number, and leaves a numeral text where text is wanted', async () => {
    const source = at('/')
    const element = mount({
      setup: () => ({ price: useParam('price', integer({ default: 50 })), code: useParam('code') }),
      template: '<input type="range" v-model="price"><input v-model="code">',
    })
    const [price, code] = element.querySelectorAll('input')
    await type(price, '51')
    await type(code, '007')
    expect(source.url).toBe('/?price=51&code=007')
  })

  it('does not make an effect that only writes it depend on it', async () => {
    const source = at('/?page=3')
    const page = use(() => {
      const page = useParam('page', integer({ default: 1 }))
      watchEffect(() => (page.value = 1))
      return page
    })
    page.value = 2
    await nextTick()
    expect(source.url).toBe('/?page=2')
  })

  it('reads its own write inside a subscriber', () => {
    at('/')
    const n = use(() => useParam('n', integer({ default: 0 })))
    const stop = params('q').onChange(() => [n.value++, n.value++])
    params('q').setValue('a')
    stop()
    expect(n.value).toBe(2)
  })

  it('throws for a value that its codec refuses, and keeps the old one', () => {
    at('/?page=2')
    const page = use(() => useParam('page', integer({ minimum: 1 })))
    expect(() => (page.value = 0)).toThrow(ParamError)
    expect([isRef(page), page.value]).toEqual([true, 2])
  })

  it.each([
    ['a ref', key => key],
    ['a getter', key => () => key.value],
  ])('follows a key that is %s, and writes nothing on the way', (_, wrap) => {
    const source = at('/?a=1&b=2')
    const key = ref('a')
    const list = use(() => useParam(wrap(key), array(integer())))
    key.value = 'b'
    expect([list.value, source.url]).toEqual([[2], '/?a=1&b=2'])
    list.value.push(3)
    params('a').setValue('9')
    expect([list.value, source.url]).toEqual([[2, 3], '/?a=9&b=2&b=3'])
  })

  it("has the URL's value at once in a vnode that is mounted for the second time", async () => {
    at('/?q=a')
    const first = []
    const child = h({ setup: () => (first.push(useParam('q').value), () => h('p')) })
    const shown = ref(true)
    mount(() => (shown.value ? child : null))
    for (shown.value of [false, true]) await nextTick()
    expect(first).toEqual(['a', 'a'])
  })

  it('stops with its scope, component or not', () => {
    const source = at('/?q=a')
    const scope = effectScope()
    const q = scope.run(() => useParam('q'))
    scope.stop()
    source.navigate('/next?q=b')
    q.value = 'late'
    expect([q.value, source.url, source.listeners()]).toEqual(['a', '/next?q=b', 0])
  })

  it('renders one component of 200 once, and decodes one value, for one write', async () => {
    const keys = Array.from({ length: 200 }, (_, index) => `k${index}`)
    at('/?' + keys.map(key => `${key}=1`).join('&'))
    const decode = vi.fn(Number)
    const rendered = []
    const Cell = {
      props: ['name'],
      setup({ name }) {
        const value = useParam(name, custom({ decode, encode: String }))
        return () => (rendered.push(name), value.value)
      },
    }
    mount(() => keys.map(name => h(Cell, { name })))
    rendered.length = 0
    decode.mockClear()
    params('k7').setValue('2')
    await nextTick()
    expect([rendered, decode.mock.calls]).toEqual([['k7'], [['2']]])
  })
})

describe('useParamGroup', () => {
  it('is a reactive object for v-model, watch and toRefs', async () => {
    const source = at('/?min=5')
    const filters = use(() => useParamGroup({ q: string({ default: '' }), min: integer() }))
    const onChange = vi.fn()
    watch(filters, onChange)
    const element = mount({ setup: () => ({ filters }), template: '<input type="number" v-model="filters.min">' })
    toRefs(filters).q.value = 'boots'
    await type(element.firstChild, '')
    expect([isReactive(filters), { ...filters }]).toEqual([true, { q: 'boots', min: undefined }])
    expect([source.url, source.length, onChange.mock.calls.length]).toEqual(['/?q=boots', 2, 1])
  })

  it('removes a param whose property is deleted, and the property goes on', () => {
    const source = at('/?q=a&page=3')
    const filters = use(() => useParamGroup({ q: string(), page: integer({ default: 1 }) }))
    delete filters.q
    delete filters.page
    expect([source.url, { ...filters }]).toEqual(['/', { q: undefined, page: 1 }])
    filters.q = 'b'
    expect(source.url).toBe('/?q=b')
    source.navigate('?page=4')
    expect(filters.page).toBe(4)
  })
})
