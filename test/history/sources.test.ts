import { createParams, fragmentSource, hashSource, memorySource, searchSource } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { record } from '../support/stores.ts'

describe('the sources on the address bar', () => {
  it.each([
    [searchSource, '/doc#intro?q=0', '/doc?q=1#intro?q=0', '/doc#intro?q=0'],
    [hashSource, '/app/?lang=de#/list', '/app/?lang=de#/list?q=1', '/app/?lang=de#/list'],
    [hashSource, '/#/list?a=1#part', '/#/list?a=1&q=1#part', '/#/list?a=1#part'],
    [hashSource, '/app?q=0', '/app?q=0#/?q=1', '/app?q=0#/'],
    [fragmentSource, '/app?q=0', '/app?q=0#q=1', '/app?q=0'],
    [fragmentSource, '/#key=a?b', '/#key=a?b&q=1', '/#key=a?b'],
  ])('%o at %s writes %s, and leaves %s', (source, start, written, removed) => {
    history.replaceState(null, '', start)
    const q = createParams({ source: source({ pace: false }) })('q')
    expect([q.getValue(), q.href('1')]).toEqual([undefined, written])
    q.setValue('1')
    expect(location.href).toBe(location.origin + written)
    q.remove()
    expect(location.href).toBe(location.origin + removed)
  })

  it('do not take a write to the other half of the URL for a navigation', async () => {
    history.replaceState(null, '', '/#/list')
    const [search, hash] = [searchSource, hashSource].map(source => createParams({ source: source({ pace: false }) }))
    const landed = hash('q').setValue('a', { debounce: 1 })
    search('lang').setValue('de')
    expect([await landed, location.search + location.hash]).toEqual([true, '?lang=de#/list?q=a'])
  })
})

describe('memorySource', () => {
  it('has a history of its own', () => {
    const source = memorySource('/?q=a')
    const seen = record(createParams({ source })('q').watch)
    source.navigate('?q=b')
    for (const step of ['back', 'back', 'forward', 'forward', 'back']) source[step]()
    source.navigate('/other?q=c')
    source.forward()
    expect([seen, source.length]).toEqual([['a', 'b', 'a', 'b', 'a', 'c'], 2])
  })

  it('gives links with no origin, as a browser does, unless the path would read as a host', () => {
    const href = url => createParams({ source: memorySource(new URL(url)) })('q').href('a')
    expect(href('https://shop.example/list#top')).toBe('/list?q=a#top')
    expect(href('https://shop.example//other.example')).toBe('https://shop.example//other.example?q=a')
  })

  it('never links to a host that a path names', () => {
    const href = createParams({ source: memorySource('//other.example/x') })('q').href('a')
    expect(new URL(href, 'https://shop.example').href).toBe('https://shop.example//other.example/x?q=a')
  })
})
