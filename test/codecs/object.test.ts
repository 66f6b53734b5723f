// @vitest-environment node
import { array, formatQuery, integer, object, ParamError, parseQuery, record, string } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { accepted, read, write } from './support.ts'

const range = options => object({ min: integer(), max: integer() }, options)

describe.each([
  [{}, (a, b) => `min=${a}&max=${b}`],
  [{ explode: false }, (a, b) => `p=min,${a},max,${b}`],
  [{ style: 'spaceDelimited' }, (a, b) => `p=min%20${a}%20max%20${b}`],
  [{ style: 'pipeDelimited' }, (a, b) => `p=min%7C${a}%7Cmax%7C${b}`],
  [{ style: 'deepObject' }, (a, b) => `p%5Bmin%5D=${a}&p%5Bmax%5D=${b}`],
  [{ style: 'brackets' }, (a, b) => `p[min]=${a}&p[max]=${b}`],
])('an object or record with %o', (options, queryFor) => {
  describe.each([range, more => record(integer(), more)])('%#', declare => {
    it('is written and read', () => {
      expect(write(declare(options), { min: 1, max: 2 })).toBe(queryFor(1, 2))
      expect(read(declare(options), queryFor(1, 2))).toEqual(accepted({ min: 1, max: 2 }))
    })

    it('keeps the good properties and reports the bad', () => {
      expect(read(declare(options), queryFor('x', 2))).toStrictEqual({
        value: { max: 2 },
        issues: [expect.stringMatching(/^p\[min\]: expected an integer/)],
      })
    })

    it('is not set if a form sends it blank', () => {
      expect(read(declare({ ...options, default: { min: 7 } }), queryFor('', ''))).toEqual(accepted({ min: 7 }))
    })

    it('can be emptied though its default is not empty', () => {
      const codec = declare({ ...options, default: { min: 7 } })
      expect(decodeURI(write(codec, { min: undefined, max: null }))).toBe('p[]=')
      expect(read(codec, 'p[]=')).toEqual(accepted({}))
    })

    it.each([[[1]], ['text'], [new Map([['min', 1]])]])('refuses to write %o', value => {
      expect(() => write(declare(options), value)).toThrow('p: expected a plain object')
    })
  })

  it('ignores unknown properties on reading, and refuses them on writing', () => {
    expect(read(object({ max: integer() }, options), queryFor(1, 2))).toStrictEqual(accepted({ max: 2 }))
    expect(read(object({ step: integer() }, options), queryFor(1, 2))).toEqual(accepted(undefined))
    expect(() => write(range(options), { mni: 1 })).toThrow('p: expected only min, max, found "mni"')
  })

  it('fills in the default of a property, and takes its name and aliases', () => {
    const props = { low: integer({ name: 'min' }), high: integer({ aliases: ['max'] }), step: integer({ default: 5 }) }
    expect(read(object(props, options), queryFor(1, 2))).toEqual(accepted({ low: 1, high: 2, step: 5 }))
    expect(write(object(props, options), { low: 1 })).toMatch('min')
  })

  it('is refused whole without a required property', () => {
    const codec = object({ min: integer({ required: true }), max: integer() }, options)
    expect(read(codec, queryFor('', 2))).toEqual({ issues: ['p[min]: expected a value, found none'] })
    expect(() => write(codec, { max: 2 })).toThrow('p[min]: expected a value, found none')
  })

  it('holds the names of Object.prototype as plain data', () => {
    const value = JSON.parse('{"__proto__":"a","constructor":"b","toString":"c"}')
    const props = Object.fromEntries(Object.keys(value).map(key => [key, string()]))
    for (const codec of [record(string(), options), object(props, options)]) {
      expect(Object.entries(read(codec, write(codec, value)).value)).toEqual(Object.entries(value))
    }
  })
})

describe('the flat styles', () => {
  it('report a key with no value after it', () => {
    expect(read(range({ explode: false }), 'p=min,1,max').issues).toEqual([
      'p: expected a value after each key, found "min,1,max"',
    ])
  })

  it('read an object of numbers whose commas were encoded', () => {
    expect(read(range({ explode: false }), 'p=min%2C1%2Cmax%2C2')).toEqual(accepted({ min: 1, max: 2 }))
  })

  it('let an exploded object hold lists', () => {
    const codec = object({ ids: array(integer()), q: string() })
    expect(write(codec, { ids: [1, 2], q: 'a' })).toBe('ids=1&ids=2&q=a')
    expect(read(codec, 'ids[]=1&q=a&ids[]=2')).toEqual(accepted({ ids: [1, 2], q: 'a' }))
  })

  it('give an exploded record the keys that no other param claims', () => {
    const schema = { rest: record(string()), ids: array(integer()), page: integer({ aliases: ['pg'] }) }
    expect(parseQuery(schema, 'a=1&ids[]=2&b=2&pg=3').values).toEqual({ rest: { a: '1', b: '2' }, ids: [2], page: 3 })
    expect(() => formatQuery(schema, { rest: { page: '1' } })).toThrow('rest: the key "page" belongs to another param')
  })
})

describe('a declaration that cannot work', () => {
  const use = schema => () => parseQuery(schema, '')

  it.each([
    [() => string({ style: 'deepObject' }), /does not fit a single string; use form/],
    [() => integer({ style: 'pipeDelimited' }), /use form/],
    [() => array(string(), { style: 'deepObject' }), /only applies to objects; use form or brackets/],
    [() => array(string(), { style: 'pipeDelimited', explode: true }), /use form, or explode=false/],
    [() => range({ style: 'deepObject', explode: false }), /requires explode=true/],
    [() => array(string(), { style: 'csv' }), /there is no style csv; use one of form/],
    [() => array(range(), { style: 'form' }), /cannot hold nested values; use brackets or json\(\)/],
    [use({ p: object({ price: range() }) }), /^p: .*use deepObject, brackets or json\(\)/],
    [use({ p: record(array(string()), { explode: false }) }), /cannot hold nested values/],
    [use({ p: string({ style: 'matrix' }) }), /^p: style matrix is for paths; in a query use form/],
    [use({ p: array(string(), { style: 'simple' }) }), /is for paths/],
    [use({ filter: object({ id: integer() }), id: integer() }), /both claim the key "id"; .*deepObject/],
    [use({ a: string({ aliases: ['b'] }), b: string() }), /both claim the key "b"/],
    [use({ p: range({ style: 'brackets' }), min: string({ name: 'p[min]' }) }), /both claim the key "p\[min\]"/],
    [use({ a: record(string()), b: record(string()) }), /both claim every undeclared key/],
    [() => object({ a: string({ name: 'b' }), b: string() }), /a and b both claim the key "b"/],
  ])('is refused with advice (%#)', (declare, message) => {
    expect(declare).toThrow(ParamError)
    expect(declare).toThrow(message)
  })
})
