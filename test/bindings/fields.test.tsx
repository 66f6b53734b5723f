import { act, cleanup, renderHook } from '@testing-library/react'
import {
  hashSource,
  integer,
  list,
  memorySource,
  number,
  object,
  params,
  refine,
  searchSource,
  string,
} from 'liveparams'
import * as react from 'liveparams/react'
import * as vue from 'liveparams/vue'
import { StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { createSSRApp, effectScope, h, nextTick } from 'vue'
import { renderToString as renderVue } from 'vue/server-renderer'
import { inMemory } from '../support/stores.ts'

let scope
afterEach(() => {
  cleanup()
  scope?.stop()
  params.dispose()
  vi.restoreAllMocks()
})

function startAt(url: string) {
  const source = memorySource(url)
  params.configure({ source })
  return source
}

/** Each gives a function that reads what a hook or a composable gives now. */
const BINDINGS = {
  React(use) {
    const { result } = renderHook(() => use(react), { wrapper: StrictMode })
    return () => result.current
  },
  Vue(use) {
    scope = effectScope()
    const result = scope.run(() => use(vue))
    return () => result
  },
}

const run = task => act(async () => void (await task()))

describe.each(Object.entries(BINDINGS))('in %s', (framework, mount) => {
  describe('useParamField', () => {
    const size = () => integer({ default: 20, minimum: 10, name: 'n' })

    it('keeps refused text, with an issue, and the last value in the URL', async () => {
      const source = startAt('/?n=30')
      const field = mount(({ useParamField }) => useParamField('size', size()))
      await run(() => field().setText('3'))
      expect([source.url, field()]).toMatchObject([
        '/?n=30',
        { value: 30, text: '3', issue: { key: 'size', message: 'Expected at least 10' } },
      ])
      expect(field().props).toMatchObject({ name: 'n', value: '3', 'aria-invalid': true })
    })

    it('warns when its props are on a checkbox, and not when a checkbox only has the focus', async () => {
      startAt('/')
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
      const box = document.body.appendChild(Object.assign(document.createElement('input'), { type: 'checkbox' }))
      const field = mount(({ useParamField }) => useParamField(`in${framework}`))
      box.focus()
      await run(() => field().setText('a'))
      expect(warn).not.toHaveBeenCalled()
      const { onChange, onInput } = field().props
      await run(() => (onChange ?? onInput)({ target: box }))
      box.remove()
      expect(warn.mock.calls).toEqual([[expect.stringMatching(/is on a checkbox.*Use useParam/)]])
    })

    it('leaves accepted text as it was typed until the field is left', async () => {
      const source = startAt('/')
      const field = mount(({ useParamField }) => useParamField('n', number()))
      await run(() => field().setText('01.50'))
      expect([source.url, field().text, field().value]).toEqual(['/?n=1.5', '01.50', 1.5])
      await run(() => field().props.onBlur({}))
      expect(field().text).toBe('1.5')
    })

    it("keeps its text through other params' changes, and gives it up to a change of its own", async () => {
      startAt('/')
      const field = mount(({ useParamField }) => useParamField('size', size()))
      await run(() => field().setText('x'))
      await run(() => params('other').setValue('1'))
      expect(field().text).toBe('x')
      for (const n of ['40', undefined]) await run(() => params('n').setValue(n))
      expect([field().text, field().issue]).toEqual(['20', undefined])
    })

    it('gives its text up to a Back that leaves its param as it was', async () => {
      const source = startAt('/')
      source.navigate('?other=1')
      const field = mount(({ useParamField }) => useParamField('size', size()))
      await run(() => field().setText('x'))
      await run(source.back)
      expect(field().text).toBe('20')
    })

    it.each([
      ['a button that clears the filters', () => params({ size: size(), q: string() }).remove()],
      ['a new route', source => source.navigate('/other')],
    ])('gives refused text up to %s', async (_, act) => {
      const source = startAt('/')
      const field = mount(({ useParamField }) => useParamField('size', size()))
      await run(() => field().setText('1'))
      await run(() => act(source))
      expect([field().text, field().issue]).toEqual(['20', undefined])
    })

    it('with settled, gives the value that the URL shows and the text that is on its way', async () => {
      startAt('/')
      const field = mount(({ useParamField }) => useParamField('q', string(), { settled: true, debounce: 60_000 }))
      await run(() => (field().setText('oak'), field().props.onBlur({})))
      expect([field().value, field().text]).toEqual([undefined, 'oak'])
      await run(params.flush)
      expect(field().value).toBe('oak')
    })

    it.each([
      ['a list', () => list(integer()), '1, 2,', '/?p=1,2'],
      ['a formatter', () => refine(string(), text => text.trim()), 'a ', '/?p=a'],
    ])('takes %s, declared inline', async (_, codec, text, url) => {
      const source = startAt('/')
      const field = mount(({ useParamField }) => useParamField('p', codec()))
      await run(() => field().setText(text))
      expect([source.url, field().text]).toEqual([url, text])
    })

    it('says that an object does not fit', () => {
      vi.spyOn(console, 'error').mockImplementation(() => {})
      expect(() => mount(({ useParamField }) => useParamField('p', object({ a: string() })))).toThrow(/one text.*json/)
    })
  })

  it('useParamStatus follows a write and the issues, for a key and for a schema', async () => {
    startAt('/?page=x')
    const statuses = mount(({ useParamStatus }) => [
      useParamStatus('page', integer()),
      useParamStatus({ page: integer() }),
    ])
    const both = status => [status, status]
    expect(statuses()).toMatchObject(both({ pending: false, issues: [{ key: 'page' }] }))
    await run(() => void params('page').setValue('2', { debounce: 60_000 }))
    expect(statuses()).toMatchObject(both({ pending: true, issues: [] }))
    await run(params.flush)
    expect(statuses()).toMatchObject(both({ pending: false }))
  })
})

it('in React, a status and an href stay the same from render to render, with an inline function in the codec', () => {
  startAt('/?n=x')
  const { result, rerender } = renderHook(() => {
    const schema = { n: refine(integer(), n => n) }
    return [react.useParamStatus(schema), react.useParamHref(schema)]
  })
  const first = result.current
  rerender()
  expect(result.current.map((each, index) => each === first[index])).toEqual([true, true])
})

describe('useParamHref', () => {
  const schema = { page: integer({ default: 1 }) }

  it.each([
    ['a query', searchSource, '', ['?page=2#/list', '?#/list']],
    ['a query under a <base>', searchSource, '<base href="/">', ['/app?page=2#/list', '/app#/list']],
    ['a hash route', hashSource, '', ['/app#/list?page=2', '/app#/list']],
  ])('gives no more of the address than a link needs, for %s', (_, source, head, links) => {
    history.replaceState(null, '', '/app#/list')
    document.head.innerHTML = head
    params.configure({ source: source() })
    const href = renderHook(() => react.useParamHref(schema)).result.current
    const given = [href({ page: 2 }), href({ page: 1 })]
    document.head.innerHTML = ''
    expect(given).toEqual(links)
  })

  function ReactLink() {
    return <a href={react.useParamHref(schema)({ page: 2 })} />
  }
  const VueLink = {
    setup() {
      const href = vue.useParamHref(schema)
      return () => h('a', { href: href({ page: 2 }) })
    },
  }
  const inReact = store => (
    <react.ParamsProvider store={store}>
      <ReactLink />
    </react.ParamsProvider>
  )
  const inVue = store => createSSRApp(VueLink).use(vue.paramsPlugin(store))

  it.each([
    ['React', store => renderToString(inReact(store)), (store, element) => hydrateRoot(element, inReact(store))],
    ['Vue', store => renderVue(inVue(store)), (store, element) => inVue(store).mount(element)],
  ])(
    "in %s, keeps the other params in a server's HTML, hydrates cleanly, and follows the URL",
    async (_, serve, hydrate) => {
      const complaints = ['error', 'warn'].map(level => vi.spyOn(console, level))
      const element = document.createElement('div')
      element.innerHTML = await serve(inMemory('/list?q=a').params)
      const link = () => element.firstElementChild.getAttribute('href')
      expect(link()).toBe('?q=a&page=2')

      const { params: store, source } = inMemory('/list?q=a#top')
      await run(() => (hydrate(store, element), nextTick()))
      expect(link()).toBe('?q=a&page=2#top')
      await run(() => (source.navigate('/other?q=b'), nextTick()))
      expect(link()).toBe('?q=b&page=2')
      expect(complaints.flatMap(spy => spy.mock.calls)).toEqual([])
    },
  )
})

it('points from a refused value to useParamField, in development', () => {
  expect(() =>
    inMemory()
      .params('n', integer({ minimum: 10 }))
      .setValue(1),
  ).toThrow(/at least 10, found 1\. .*useParamField/)
})
