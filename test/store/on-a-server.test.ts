// @vitest-environment node
import { integer, params } from 'liveparams'
import { expect, it } from 'vitest'

it('reads defaults where there is no address bar, and keeps no write for the next request', async () => {
  const page = params('page', integer({ default: 1 }))
  const landings = [page.setValue(2), page.setValue(3, { debounce: 1000 })]
  expect([page.getValue(), page.href(2)]).toEqual([1, '?page=2'])
  expect(await Promise.all(landings)).toEqual([false, false])
})
