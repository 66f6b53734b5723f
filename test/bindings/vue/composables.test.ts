import { array, custom, integer, object, ParamError, params, string } from 'liveparams'
import { useParam, useParamGroup } from 'liveparams/vue'
import { describe, expect, it, vi } from 'vitest'
import { effectScope, h, isReactive, isRef, KeepAlive, nextTick, onActivated, ref, toRefs, watch } from 'vue'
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
})

describe('a change in place', () => {
  it("writes through, and alters neither the default nor another subscriber's value", () => {
    const source = at('/')
    const fallback = ['open']
    const codec = array(string(), { default: fallback })
    const [mine, other] = use(() => [useParam('state', codec), useParam('state', codec)])
    const before = [other.value, params('state', codec).getValue()]
    const list = mine.value
    list.push('closed')
    list.push('draft')
    expect([source.url, other.value]).toEqual(['/?state=open&state=closed&state=draft', ['open', 'closed', 'draft']])
    expect([fallback, ...before]).toEqual([['open'], ['open'], ['open']])
  })

  it('shares the entry of its handler, in a group too', () => {
    const source = at('/?page=3')
    const filters = use(() => useParamGroup({ page: integer(), tag: array(string(), { default: [] }) }))
    filters.page = undefined
    filters.tag.push('a')
    expect([source.url, source.length]).toEqual(['/?tag=a', 2])
  })

  it('does not reach an array that was assigned', () => {
    at('/')
    const tags = use(() => useParam('tag', array(string())))
    const assigned = ['a']
    tags.value = assigned
    tags.value.push('b')
    expect(assigned).toEqual(['a'])
  })

  it('shows others only the result of a sort or a reversal', () => {
    at('/?n=3&n=1&n=2')
    const list = use(() => useParam('n', array(integer())))
    const seen = []
    const stop = params('n', array(integer())).onChange(value => seen.push(value.join('')))
    list.value.sort()
    list.value.reverse()
    stop()
    expect(seen).toEqual(['123', '321'])
  })

  it('takes an emptied field inside an object as "not set"', () => {
    const source = at('/?min=1&max=9')
    const range = use(() => useParam('range', object({ min: integer(), max: integer() })))
    range.value.min = ''
    expect(source.url).toBe('/?max=9')
  })

  it('may pass through a state that the codec refuses', async () => {
    const source = at('/?n=1&n=2')
    const list = use(() => useParam('n', array(integer(), { uniqueItems: true }))).value
    ;[list[0], list[1]] = [list[1], list[0]]
    await nextTick()
    expect(source.url).toBe('/?n=2&n=1')
  })

  it('is undone and reported if the codec still refuses it at the end', async () => {
    const source = at('/?n=1')
    const reported = vi.spyOn(console, 'error').mockImplementation(() => {})
    const list = use(() => useParam('n', array(integer(), { maxItems: 1 })))
    list.value.push(2)
    await nextTick()
    expect([list.value, source.url, reported.mock.calls]).toEqual([[1], '/?n=1', [[expect.any(ParamError)]]])
    reported.mockRestore()
  })

  it('is undone by Back', async () => {
    const source = at('/?n=1')
    const list = use(() => useParam('n', array(integer())))
    list.value.push(2)
    source.back()
    expect(list.value).toEqual([1])
  })
})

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
})
