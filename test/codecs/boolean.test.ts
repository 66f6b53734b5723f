// @vitest-environment node
import { boolean, createParams, memorySource, object, parseQuery, record } from 'liveparams'
import { describe, expect, it, vi } from 'vitest'
import { accepted, read, write } from './support.ts'

describe('boolean', () => {
  it.each(['p=true', 'p=1', 'p=yes', 'p=on', 'p=TRUE', 'p=Yes', 'p', 'p='])('reads %s as true', query => {
    expect(read(boolean({ default: false }), query)).toEqual(accepted(true))
  })

  it.each(['p=false', 'p=0', 'p=no', 'p=off', 'p=False', 'p=OFF'])('reads %s as false', query => {
    expect(read(boolean({ default: true }), query)).toEqual(accepted(false))
  })

  it.each(['2', 'y', 'null', 'truee'])('reports %s', text => {
    expect(read(boolean(), `p=${text}`)).toEqual({ issues: [`p: expected true or false, found "${text}"`] })
  })

  it('writes false as a value, unless it is the default', () => {
    expect([write(boolean(), true), write(boolean(), false)]).toEqual(['p=true', 'p=false'])
    expect(write(boolean({ default: false }), false)).toBe('')
  })

  it.each([0, 'true'])('refuses to write %o', value => {
    expect(() => write(boolean(), value)).toThrow('p: expected true or false')
  })
})

const inStore = (codec, query) => createParams({ source: memorySource(`/?${query}`) })('p', codec).getValue()

describe.each([
  ['parseQuery', (codec, query) => read(codec, query).value],
  ['a store', inStore],
])('a boolean from a form, in %s', (_, valueOf) => {
  it.each([
    ['p=0&p=1', true],
    ['p=true&p=false', true],
    ['p=false&x=1&p=on', true],
    ['p=0', false],
    ['p=0&p=0', false],
    ['p=0&p=junk', false],
  ])('reads %s as %s', (query, value) => expect(valueOf(boolean(), query)).toBe(value))

  it('reads a ticked box inside an object or a record', () => {
    expect(valueOf(object({ ok: boolean() }, { style: 'brackets' }), 'p[ok]=0&p[ok]=1')).toEqual({ ok: true })
    expect(valueOf(object({ ok: boolean() }), 'ok=0&ok=1')).toEqual({ ok: true })
    expect(valueOf(record(boolean(), { style: 'deepObject' }), 'p[7]=0&p[7]=1&p[8]=0')).toEqual({ 7: true, 8: false })
  })

  it.each([
    ['p=', undefined],
    ['p', true],
    ['p=&p=0', false],
    ['p=&p=1', true],
  ])("with blank: 'unset', reads %s as %s", (query, value) => {
    expect(valueOf(boolean({ blank: 'unset' }), query)).toBe(value)
  })

  it('tells a blank property from a bare one', () => {
    const flags = record(boolean({ blank: 'unset' }), { style: 'brackets' })
    expect(valueOf(flags, 'p[a]=&p[b]')).toEqual({ b: true })
  })
})

describe('a blank boolean', () => {
  it("gives the default with no issue, and leaves a router's bare key true", () => {
    const p = boolean({ blank: 'unset', default: false })
    expect(read(p, 'p=')).toEqual(accepted(false))
    expect(parseQuery({ p }, { p: null }).values.p).toBe(true)
  })

  it('warns once, by its key, and only where blank is not given', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const schema = { inStock: boolean(), debug: boolean(), a: boolean({ blank: true }), b: boolean({ blank: 'unset' }) }
    for (const query of ['inStock=&debug&a=&b=', 'inStock=']) parseQuery(schema, query)
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"inStock=" as true.*blank: 'unset'/)]])
    warn.mockRestore()
  })

  it('refuses a blank that means nothing', () => {
    expect(() => boolean({ blank: false })).toThrow("blank is true or 'unset'")
  })
})
