import { expect, it } from 'vitest'
import { inEachEngine } from './in-each-engine.ts'

inEachEngine(({ open, reload, run }) => {
  it.each([
    ['searchSource', '/doc#intro', '/doc?v=2#intro'],
    ['hashSource', '/app/?lang=de#/list', '/app/?lang=de#/list?v=2'],
    ['fragmentSource', '/app?lang=de', '/app?lang=de#v=2'],
  ])('%s agrees with the address bar through Back, Forward and reload', async (source, start, end) => {
    await open(start)
    const journey = await run(async source => {
      const v = createParams({ source: window[source]() })('v', integer())
      const seen = []
      v.watch(value => seen.push(value ?? 'none'))
      await v.setValue(1)
      await v.setValue(2)
      for (const distance of [-1, -1, 1, 1]) await traverse(distance)
      return [seen, address()]
    }, source)
    expect(journey).toEqual([['none', 1, 2, 1, 'none', 1, 2], end])
    await reload()
    expect(await run(source => createParams({ source: window[source]() })('v').getValue(), source)).toBe('2')
  })

  it('gives the writes of one click one entry, and a write of the current value none', async () => {
    await open('/')
    const result = await run(async () => {
      const n = params('n', integer({ default: 0 }))
      const { length } = history
      n.setValue(value => value + 1)
      params('q').setValue('a', { updateMode: 'replace' })
      n.setValue(value => value + 1)
      for (let push = 0; push < 3; push++) await sleep(0).then(() => n.setValue(2))
      const after = [address(), history.length - length]
      await traverse(-1)
      return [...after, address()]
    })
    expect(result).toEqual(['/?n=2&q=a', 1, '/'])
  })

  it('keeps writes that are a microtask and a timer apart, and history.state', async () => {
    await open('/')
    const result = await run(async () => {
      history.replaceState({ scroll: 7 }, '')
      params('x').setValue('1')
      queueMicrotask(() => params('y').setValue('2', { updateMode: 'replace' }))
      await sleep(0)
      params('z').setValue('3')
      return [address(), history.state]
    })
    expect(result).toEqual(['/?x=1&y=2&z=3', { scroll: 7 }])
  })

  it("follows another script's calls at once, and a subscriber's error does not reach that script", async () => {
    await open('/')
    const result = await run(async () => {
      const seen = []
      params('q').onChange(() => JSON.parse('{'))
      params('q').onChange(value => seen.push(value))
      const { pushState } = history
      pushState(null, '', '?q=pushed')
      history.replaceState(null, '', '?q=replaced')
      const atOnce = [...seen]
      await sleep(0)
      return [atOnce, errors.splice(0).length]
    })
    expect(result).toEqual([['pushed', 'replaced'], 2])
  })

  it("gives up on a write that another script's patch undoes or redirects", async () => {
    await open('/a')
    const result = await run(async () => {
      const { pushState, length } = history
      history.pushState = (state, title, url) =>
        pushState.call(history, state, title, url.includes('utm') ? '/a' : '/login')
      const outcomes = [await params('utm').setValue('1'), await params('admin').setValue('1')]
      return [outcomes, params.snapshot().keys(), history.length - length]
    })
    expect(result).toEqual([[false, false], [], 2])
  })

  it('follows a change of the hash', async () => {
    await open('/#/list')
    const seen = await run(async () => {
      params.useHash = true
      const seen = []
      params('q').onChange(value => seen.push(value))
      location.hash = '#/list?q=typed'
      await new Promise(resolve => addEventListener('hashchange', resolve))
      return seen
    })
    expect(seen).toEqual(['typed'])
  })

  it('reads and writes rightly after its patch was removed', async () => {
    await open('/a')
    const result = await run(async () => {
      const seen = []
      params('q').onChange(value => seen.push(value))
      const landed = params('late').setValue('1', { debounce: 50 })
      delete history.pushState
      history.pushState(null, '', '/b?q=x')
      const read = params('q').getValue()
      await params('page').setValue('2')
      return [read, seen, await landed, address()]
    })
    expect(result).toEqual(['x', ['x'], false, '/b?q=x&page=2'])
  })

  it('drops a debounced write on leaving and on Back, and keeps it through a change of state', async () => {
    await open('/a')
    const outcomes = await run(async () => {
      const outcomes = []
      for (const act of [
        () => history.pushState(null, '', '/b'),
        () => history.pushState(null, '', '/b'),
        () => traverse(-1),
        () => history.replaceState({ scroll: 1 }, ''),
      ]) {
        const landed = params('q').setValue('x', { debounce: 1500 })
        await act()
        outcomes.push([await landed, address()])
      }
      return outcomes
    })
    expect(outcomes).toEqual([...Array(3).fill([false, '/b']), [true, '/b?q=x']])
  })

  it('shares one patch, one entry and all writes with another bundled copy', async () => {
    await open('/')
    const result = await run(async () => {
      const [one, two] = copies.map(copy => copy.params)
      const seen = []
      one('b').onChange(value => seen.push(`one saw b=${value}`))
      const patch = history.pushState
      two('a').onChange(value => seen.push(`two saw a=${value}`))
      const { length } = history
      const late = one('late').setValue('3', { debounce: 500 })
      one('a').setValue('1')
      two('b').setValue('2')
      return [one !== two, patch === history.pushState, seen, await late, address(), history.length - length]
    })
    expect(result).toEqual([true, true, ['two saw a=1', 'one saw b=2'], true, '/?a=1&b=2&late=3', 1])
  })

  it('stays on its page under a <base>, and on a path that starts with //', async () => {
    await open('//odd.example/path')
    const result = await run(() => {
      document.head.append(Object.assign(document.createElement('base'), { href: '/elsewhere/' }))
      const link = Object.assign(document.createElement('a'), { href: params('q').href('a') })
      params('q').setValue('a')
      return [address(), link.href === location.href]
    })
    expect(result).toEqual(['//odd.example/path?q=a', true])
  })

  it('reads back any text after a reload, and broken escapes as URLSearchParams does', async () => {
    const text = `'"<a b> & 100% #ü+😀\n`
    await open('/?broken=%E0%A4%A%zz%FE&hasOwnProperty=x')
    await run(text => params('q').setValue(text), text)
    await reload()
    const values = await run(() => ['q', 'broken', 'hasOwnProperty'].map(key => params(key).getValue()))
    expect(values).toEqual([text, '\uFFFD%A%zz\uFFFD', 'x'])
  })

  it('names a query past the size limit and a wrong value, and goes on working', async () => {
    await open('/')
    const result = await run(() => {
      const page = params('page', integer({ default: 1 }))
      history.pushState(null, '', '?page=2&junk=' + 'x'.repeat(1_000_000))
      const read = [page.getValue(), page.getIssues()[0].message]
      const thrown = [3, 'x'].map(value => {
        try {
          page.setValue(value)
        } catch (error) {
          return [error instanceof ParamError, error.key]
        }
      })
      params('junk').remove()
      return [read, thrown, page.getValue()]
    })
    expect(result).toEqual([[1, expect.stringContaining('1000000')], Array(2).fill([true, 'page']), 2])
  })
})
