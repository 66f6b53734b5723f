import { array, custom, integer, ParamError, string } from 'liveparams'
import { useParam, useParamGroup } from 'liveparams/vue'
import { describe, expect, it, vi } from 'vitest'
import { computed, nextTick, ref, watch } from 'vue'
import { at, use } from './mount.ts'

describe('a codec given as a getter', () => {
  it('follows a reactive default, and writes nothing on the way', () => {
    const source = at('/')
    const usual = ref(20)
    const size = use(() => useParam('size', () => integer({ default: usual.value })))
    usual.value = 50
    expect([size.value, source.length]).toEqual([50, 1])
    size.value = 20
    expect(source.url).toBe('/?size=20')
    size.value = 50
    expect(source.url).toBe('/')
  })

  it('follows a reactive limit, in reads and in writes', () => {
    const source = at('/?page=7')
    const last = ref(5)
    const codec = computed(() => integer({ default: 1, maximum: last.value }))
    const page = use(() => useParam('page', codec))
    expect(page.value).toBe(1)
    expect(() => (page.value = 6)).toThrow(ParamError)
    last.value = 9
    expect([page.value, source.url, source.listeners()]).toEqual([7, '/?page=7', 1])
  })

  it('wakes no watcher of a value that stays the same', async () => {
    at('/?tag=a')
    const most = ref(3)
    const tags = use(() => useParam('tag', () => array(string(), { maxItems: most.value })))
    const onChange = vi.fn()
    watch(tags, onChange, { deep: true })
    most.value++
    await nextTick()
    expect(onChange).not.toHaveBeenCalled()
  })
})

describe('a schema given as a getter', () => {
  it('follows a reactive default', () => {
    at('/?q=a')
    const usual = ref(20)
    const list = use(() => useParamGroup(() => ({ q: string(), size: integer({ default: usual.value }) })))
    usual.value = 50
    expect({ ...list }).toEqual({ q: 'a', size: 50 })
  })

  it('may gain and lose keys, which leaves the URL alone', () => {
    const source = at('/?colour=red&size=L')
    const facets = ref(['colour'])
    const list = use(() => useParamGroup(() => Object.fromEntries(facets.value.map(key => [key, array(string())]))))
    const keys = computed(() => Object.keys(list))
    expect(keys.value).toEqual(['colour'])
    facets.value = ['size']
    expect([keys.value, list.size, source.url]).toEqual([['size'], ['L'], '/?colour=red&size=L'])
    list.size.push('M')
    expect(source.url).toBe('/?colour=red&size=L&size=M')
  })
})

describe('something reactive inside a codec', () => {
  it.each([
    ['default of "size" is a ref', { default: ref(20) }],
    ['default of "size" is a ref', { default: computed(() => 20) }],
    ['default of "size" is a function', { default: () => 20 }],
    ['maximum of "size" is a ref', { maximum: ref(20) }],
  ])('is an error that points to the getter form: the %s', (problem, options) => {
    at('/')
    const message = new RegExp(`${problem}.* getter: \\(\\) => integer`)
    expect(() => useParam('size', integer(options))).toThrow(message)
    expect(() => useParamGroup({ size: integer(options) })).toThrow(message)
  })

  it('is not suspected in a custom codec whose values are functions', () => {
    at('/')
    const codec = custom({ decode: name => Math[name], encode: pick => pick.name, default: Math.max })
    expect(use(() => useParam('pick', codec)).value).toBe(Math.max)
  })
})
