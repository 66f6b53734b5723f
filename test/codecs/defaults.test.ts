import { array, custom, formatQuery, json, object, parseQuery, record, refine, string } from 'liveparams'
import { parseParam } from 'liveparams/openapi'
import { describe, expect, it } from 'vitest'

const HOME = 'https://a.example/'
const home = () => new URL(HOME)
const url = (options?) => custom({ decode: text => new URL(text), encode: value => value.href, ...options })
const types = { URL: { is: value => value instanceof URL, encode: value => value.href, decode: text => new URL(text) } }

const stripPath = value => Object.assign(value, { pathname: '/' })

describe("an instance of the user's class", () => {
  it.each([
    ['alone', url({ default: home() }), value => value],
    ['under refine', refine(url({ default: home() }), value => value), value => value],
    ['under two refines', refine(refine(url({ default: home() }), stripPath), stripPath), value => value],
    ['in a list', array(url(), { default: [home()] }), value => value[0]],
    ['in an object', object({ next: url() }, { default: { next: home() } }), value => value.next],
    ['in a record', record(url(), { style: 'deepObject', default: { next: home() } }), value => value.next],
    ['of a property', object({ tab: string(), next: url({ default: home() }) }), value => value.next],
    ['inside JSON', json({ types, default: { links: [home()] } }), value => value.links[0]],
    ['in a Map', json({ types, default: new Map([['next', home()]]) }), value => value.get('next')],
  ])('is never shared between the readers of a default: %s', (_, codec, pick) => {
    const read = () => pick(parseQuery({ p: codec }, 'tab=1').values.p)
    read().pathname = '/changed'
    expect(read().href).toBe(HOME)
  })

  it('is never shared by a path param', () => {
    const codec = url({ style: 'simple', default: home() })
    parseParam('p', '', codec).pathname = '/changed'
    expect(parseParam('p', '', codec).href).toBe(HOME)
  })

  it('is left as it was by a formatter that works in place', () => {
    const [given, fallback] = [new URL(HOME + 'given'), new URL(HOME + 'default')]
    formatQuery({ p: refine(url({ default: fallback }), stripPath) }, { p: given })
    expect([given.pathname, fallback.pathname]).toEqual(['/given', '/default'])
  })

  it('stays in a default that its codec cannot write, beside all else that the default holds', () => {
    const fallback = [home()]
    const lossy = custom({
      decode: text => ({ next: new URL(text) }),
      encode: value => value.next.href,
      default: { next: home(), label: 'Home' },
    })
    const { values } = parseQuery({ few: array(url(), { minItems: 2, default: fallback }), lossy }, '')
    expect(values).toEqual({ few: fallback, lossy: { next: home(), label: 'Home' } })
  })
})
