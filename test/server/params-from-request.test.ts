// @vitest-environment node
import { integer, params } from 'liveparams'
import { paramsFromRequest } from 'liveparams/server'
import { describe, expect, it, vi } from 'vitest'

const page = integer({ default: 1 })

describe('paramsFromRequest', () => {
  it('reads a Fetch request, and makes links with no origin', () => {
    const handle = paramsFromRequest(new Request('https://app.test/list?page=2&x=a+b'))('page', page)
    expect([handle.getValue(), handle.href(3)]).toEqual([2, '/list?page=3&x=a+b'])
  })

  it('keeps a write from the request, from other stores and from the default one', async () => {
    const request = { url: '/?page=2', headers: {} }
    expect(await paramsFromRequest(request)('page', page).setValue(3)).toBe(true)
    expect(paramsFromRequest(request)('page', page).getValue()).toBe(2)
    expect(params('page', page).getValue()).toBe(1)
  })

  it.each(['//other.test/a', '/\\other.test/a', '/\t/other.test', 'http://other.test//other.test', 'other.test:80'])(
    'makes no link that leaves the site, for the target %j',
    url => {
      const href = paramsFromRequest({ url, headers: {}, socket: {} })('page', page).href(2)
      expect(new URL(href, 'https://app.test')).toMatchObject({ host: 'app.test', search: '?page=2' })
    },
  )

  it('passes on the options of a store', () => {
    const onIssue = vi.fn()
    paramsFromRequest({ url: '/?page=x', headers: {} }, { onIssue })('page', page).getValue()
    expect(onIssue).toHaveBeenCalledWith(expect.objectContaining({ key: 'page' }))
  })

  it('refuses headers alone, which hold no query', () => {
    expect(() => paramsFromRequest(new Headers())).toThrow('Expected a request with a url')
  })
})
