// @vitest-environment node
import { json, ParamError } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { accepted, read, write } from './support.ts'

const queryOf = text => `p=${encodeURIComponent(text)}`
const textOf = (codec, value) => new URLSearchParams(write(codec, value)).get('p')

class Money {
  constructor(cents) {
    this.cents = cents
  }
}
const types = {
  Money: {
    is: value => value instanceof Money,
    encode: money => money.cents,
    decode(cents) {
      if (typeof cents !== 'bigint') throw new Error('expected cents')
      return new Money(cents)
    },
  },
}

describe('json', () => {
  it('keeps plain JSON plain, with no raw braces or quotes in the URL', () => {
    const value = { a: [1, 'two', null, { b: false }], gone: undefined }
    expect(textOf(json(), value)).toBe(JSON.stringify(value))
    expect(write(json({ allowReserved: true }), value)).not.toMatch(/[{}"[\] ]/)
    expect(write(json(), value)).toMatch(/^p=[\w%]+$/)
  })

  it.each([
    [new Date(0), '{"$type":"Date","$value":"1970-01-01T00:00:00.000Z"}'],
    [-(2n ** 64n), '{"$type":"bigint","$value":"-18446744073709551616"}'],
    [new Map([[1, new Set(['a'])]]), '{"$type":"Map","$value":[[1,{"$type":"Set","$value":["a"]}]]}'],
    [[new Money(5n)], '[{"$type":"Money","$value":{"$type":"bigint","$value":"5"}}]'],
    [{ $type: 'Date', $value: 1 }, '{"$type":"Object","$value":{"$type":"Date","$value":1}}'],
    [{ $type: 'Order', $value: 1 }, '{"$type":"Order","$value":1}'],
  ])('carries %o', (value, text) => {
    expect(textOf(json({ types }), value)).toBe(text)
    expect(read(json({ types }), queryOf(text))).toStrictEqual(accepted(value))
  })

  it('sees that an object will look tagged once its undefined properties are gone', () => {
    const value = { $type: 'bigint', $value: '1', note: undefined }
    expect(read(json(), write(json(), value))).toEqual(accepted(value))
  })

  it.each(['Money', 'Function', 'constructor', '__proto__', 'toString'])('leaves the unknown tag %s as data', $type => {
    const value = { $type, $value: 'x' }
    expect(read(json(), queryOf(JSON.stringify(value)))).toStrictEqual(accepted(value))
  })

  it('knows no tags with types: false', () => {
    const value = { $type: 'bigint', $value: '1' }
    expect(textOf(json({ types: false }), value)).toBe(JSON.stringify(value))
    expect(read(json({ types: false }), queryOf(JSON.stringify(value)))).toEqual(accepted(value))
    expect(() => write(json({ types: false }), new Date(0))).toThrow(ParamError)
  })

  it("lets a type of the user's go before a built-in one", () => {
    const Day = { is: value => value instanceof Date, encode: day => +day / 864e5, decode: n => new Date(n * 864e5) }
    expect(textOf(json({ types: { Day } }), new Date(864e5))).toBe('{"$type":"Day","$value":1}')
  })

  it('keeps the tag Object for itself', () => {
    expect(() => json({ types: { Object: types.Money } })).toThrow('The tag Object is taken')
  })

  it.each([
    ['{a:1}', 'JSON'],
    ['[1e999]', 'finite numbers'],
    ['{"$type":"Date","$value":"2026-02-30T00:00:00Z"}', 'a date and time'],
    ['{"$type":"bigint","$value":"0x10"}', 'the digits of a bigint'],
    ['{"$type":"Set","$value":"ab"}', 'a list'],
    ['{"$type":"Map","$value":[[1]]}', 'entries of a key and a value'],
    ['{"$type":"Object","$value":1}', 'an object'],
    ['{"$type":"Money","$value":1}', 'cents'],
  ])('reports %s', (text, expected) => {
    expect(read(json({ types, default: 0 }), queryOf(text))).toEqual({
      value: 0,
      issues: [expect.stringContaining(`p: expected ${expected}`)],
    })
  })

  it.each(['p=', 'p=null'])('takes %s as not set', query =>
    expect(read(json({ default: 1 }), query)).toEqual(accepted(1)),
  )

  it.each([[NaN], [[undefined]], [{ run() {} }], [new Money(1n)], [/a/], [new Date(NaN)]])(
    'refuses to write %o, which would not come back',
    value => expect(() => write(json(), value)).toThrow(ParamError),
  )

  it('keeps __proto__ as an own key', () => {
    const { value } = read(json(), queryOf('{"__proto__":{"admin":true}}'))
    expect([Object.keys(value), value.admin]).toEqual([['__proto__'], undefined])
  })

  it('nests 32 levels and no more', () => {
    const nested = depth => '['.repeat(depth) + ']'.repeat(depth)
    expect(textOf(json(), read(json(), `p=${nested(32)}`).value)).toBe(nested(32))
    for (const depth of [33, 400_000]) expect(read(json(), `p=${nested(depth)}`).issues[0]).toMatch('at most 32 levels')
    const loop = []
    loop.push(loop, loop)
    expect(() => write(json(), loop)).toThrow('at most 32 levels')
  })

  it('sees the nesting before it parses, and not within strings', () => {
    expect(read(json(), `p=${'['.repeat(33)}broken`).issues[0]).toMatch('at most 32 levels')
    const value = ['\\', `"${'['.repeat(40)}`]
    expect(read(json(), write(json(), value))).toEqual(accepted(value))
  })

  it('hands out deep copies of its default', () => {
    const codec = json({ default: { seen: new Map([['a', new Set([1])]]) } })
    read(codec, '').value.seen.get('a').add(2)
    expect(read(codec, '').value).toEqual({ seen: new Map([['a', new Set([1])]]) })
  })
})
