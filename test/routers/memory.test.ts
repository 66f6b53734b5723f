import { array, createParams, integer, string } from 'liveparams'
import { describe, expect, test } from 'vitest'
import { routers } from './routers.ts'

describe.each(routers)('%s in memory', (name, start) => {
  async function setUp(url: string) {
    const router = await start(url)
    return { router, params: createParams({ source: router.source() }) }
  }

  test('a write changes only its own key, and leaves the address bar alone', async () => {
    const { router, params } = await setUp('/list?a=x%2Cy&flag&b=c%20d')
    const address = location.href
    expect(await params('tags', array(string())).setValue(['1', '2'])).toBe(true)
    expect(router.url()).toBe('/list?a=x%2Cy&flag&b=c%20d&tags=1&tags=2')
    expect(location.href).toBe(address)
  })

  test('removing the last param leaves no question mark', async () => {
    const { router, params } = await setUp('/list?q=a')
    await params('q').remove()
    expect(router.url()).toBe('/list')
  })

  test.each(['push', 'replace'] as const)("the entry's state survives a %s", async updateMode => {
    const { router, params } = await setUp('/')
    await router.go('/list', { state: { from: 'mail' } })
    await params('q').setValue('a', { updateMode })
    expect(router.state()).toMatchObject({ from: 'mail' })
  })

  test('writes are not paced', async () => {
    const { router, params } = await setUp('/list')
    const source = router.source()
    for (let page = 1; page <= 50; page++) await params('page', integer()).setValue(page)
    expect(source.wait!(false)).toBe(0)
  })

  test('two stores that write at once both land, in one entry, and keep the debounced write of each other', async () => {
    const { router, params } = await setUp('/list')
    const other = createParams({ source: router.source() })
    const late = params('late').setValue('1', { debounce: 60_000 })
    expect(await Promise.all([params('a').setValue('1'), other('b').setValue('2')])).toEqual([true, true])
    expect(router.url()).toBe('/list?a=1&b=2')
    await other('c').setValue('3', { updateMode: 'replace' })
    await params.flush()
    expect(await late).toBe(true)
    router.back()
    await expect.poll(router.url).toBe('/list')
  })

  test('the entry changes with a push or a Back, though nobody listens, and not with a replace', async () => {
    const { router } = await setUp('/list')
    const { read } = router.source()
    const entries = [read().entry]
    await router.go('/list?a=1', { replace: true })
    expect(read().entry).toBe(entries[0])
    await router.go('/list?a=2')
    await router.go('/list?a=1', { replace: true })
    entries.push(read().entry)
    router.back()
    await expect.poll(() => entries.includes(read().entry)).toBe(false)
    expect(entries[1]).not.toBe(entries[0])
  })

  test('a pending write is dropped when the page is hidden', async () => {
    const { params } = await setUp('/list')
    const landed = params('q').setValue('late', { debounce: 60_000 })
    dispatchEvent(new Event('pagehide'))
    expect([params('q').getValue(), await landed]).toEqual([undefined, false])
  })

  test('the source knows an entry that Back led to, until the next link', async () => {
    const { router } = await setUp('/list')
    const traversed = () => !!router.source().read().traversed
    await router.go('/list?a=1')
    expect(traversed()).toBe(false)
    router.back()
    await expect.poll(traversed).toBe(true)
    await router.go('/list?a=2', { replace: true })
    expect(traversed()).toBe(true)
    await router.go('/list?a=3')
    expect(traversed()).toBe(false)
  })

  test("a write and the router's replace in the same run both land", async () => {
    const { router, params } = await setUp('/list')
    const landed = params('q').setValue('a')
    await router.go(router.url() + (router.url().includes('?') ? '&' : '?') + 'sort=name', { replace: true })
    expect(await landed).toBe(true)
    expect([params('q').getValue(), params('sort').getValue()]).toEqual(['a', 'name'])
  })

  test("a subscriber may answer the router's navigation with a write", async () => {
    const { router, params } = await setUp('/list?page=4')
    params('sort').onChange(() => void params('page').remove({ updateMode: 'replace' }))
    await router.go('/list?page=4&sort=name')
    await expect.poll(router.url).toBe('/list?sort=name')
  })

  test('a list that the router really changed is read as it wrote it', async () => {
    const { router, params } = await setUp('/list?ids=1,2')
    await router.go('/list?ids=1,2,3')
    expect(params('ids', array(integer(), { explode: false })).getValue()).toEqual([1, 2, 3])
  })
})
