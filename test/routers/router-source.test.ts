// @vitest-environment happy-dom
import { createParams, integer } from 'liveparams'
import { routerSource } from 'liveparams/router'
import { expect, test } from 'vitest'

test('a write lands through a router that answers late', async () => {
  const address = () => location.pathname + location.search
  let url = address()
  const source = routerSource({
    url: () => url,
    subscribe: () => () => {},
    async navigate(to, { replace }) {
      await new Promise(resolve => setTimeout(resolve, 10))
      if (to.includes('13')) return
      history[replace ? 'replaceState' : 'pushState'](null, '', to)
      await new Promise(resolve => setTimeout(resolve, 10))
      url = to
    },
  })
  const page = createParams({ source })('page', integer({ default: 1 }))
  const { entry } = source.read()
  expect(await page.setValue(2)).toBe(true)
  expect(await page.setValue(13)).toBe(false)
  expect(url).toBe('/?page=2')
  expect(source.read().entry).toBe(entry)
})
