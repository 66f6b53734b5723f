// @vitest-environment node
import { array, boolean, date, dateTime, formatQuery, integer, json, record, refine, string } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { accepted, read, write } from './support.ts'

const COMMAS = { explode: false }
const SPACES = { style: 'spaceDelimited' }
const PIPES = { style: 'pipeDelimited' }
const BRACKETS = { style: 'brackets' }

describe.each([{}, COMMAS, SPACES, PIPES, BRACKETS])('a list with %o', options => {
  const ids = array(integer(), options)

  it.each(['p=1&p=2', 'p[]=1&p[]=2', 'p%5B%5D=1&p%5b%5d=2', 'p[0]=1&p[1]=2', 'p[10]=2&p[9]=1', 'p=1&p[]=2'])(
    'reads %s',
    query => expect(read(ids, query)).toEqual(accepted([1, 2])),
  )

  it('reads one item as a list', () => expect(read(ids, 'p=1')).toEqual(accepted([1])))

  it('keeps the good items, reports each bad one and skips blanks', () => {
    expect(read(ids, 'p=1&p=x&p=&p=4&p=y')).toEqual({
      value: [1, 4],
      issues: [expect.stringMatching(/^p\[1\]: .*"x"$/), expect.stringMatching(/^p\[4\]: .*"y"$/)],
    })
  })

  it('gives the default if no item is good', () => {
    expect(read(array(integer(), { ...options, default: [7] }), 'p=x').value).toEqual([7])
  })

  it('can be cleared though its default is not empty', () => {
    const status = array(string(), { ...options, default: ['open'] })
    expect([write(status, []), write(status, ['open'])]).toEqual(['p=', ''])
    expect(read(status, 'p=')).toEqual(accepted([]))
  })

  it('leaves no stray & when it is empty between two scalars', () => {
    const schema = { a: string(), none: array(string(), { ...options, default: [] }), ids, z: string() }
    expect(formatQuery(schema, { a: '1', none: [], ids: [], z: '2' })).toBe('a=1&ids=&z=2')
  })

  it.each([25, 2000])('is still an array with %i indexed items', length => {
    const items = Array.from({ length }, (_, index) => index)
    expect(read(ids, items.map(item => `p[${item}]=${item}`).join('&'))).toEqual(accepted(items))
  })

  it('takes a huge index as no more than an order', () => {
    expect(read(ids, 'p[4000000000]=2&p[5]=1')).toEqual(accepted([1, 2]))
  })

  it('does not take a key that only starts like its own', () => {
    expect(read(ids, 'pp=1&p2[]=1&p]=1')).toEqual(accepted(undefined))
  })
})

describe('delimiters', () => {
  it.each([
    [COMMAS, ['Doe, Jo', 'Roe'], 'p=Doe%2C%20Jo,Roe'],
    [{ ...COMMAS, allowReserved: true }, ['a,b', 'c/d'], 'p=a%2Cb,c/d'],
    [SPACES, ['New York', 'Rome'], 'p=New%2520York%20Rome'],
    [PIPES, ['a|b', 'c'], 'p=a%257Cb%7Cc'],
    [PIPES, ['a%7Cb', '100%'], 'p=a%25257Cb%7C100%25'],
  ])('in an item stay data with %o: %o', (options, items, query) => {
    expect(write(array(string(), options), items)).toBe(query)
    expect(read(array(string(), options), query)).toEqual(accepted(items))
  })

  it.each([
    [PIPES, 'p=a|b%7Cc%7cd'],
    [SPACES, 'p=a+b%20c d'],
    [COMMAS, 'p=a,b&p=c,d'],
  ])('separate raw or encoded with %o', (options, query) => {
    expect(read(array(string(), options), query)).toEqual(accepted(['a', 'b', 'c', 'd']))
  })

  it.each([
    [integer(), '1%2C2', [1, 2]],
    [boolean(), 'yes%2cno', [true, false]],
    [date(), '2026-05-01%2C2026-05-02', ['2026-05-01', '2026-05-02']],
    [string({ enum: ['a', 'b'] }), 'a%2Cb', ['a', 'b']],
    [string({ enum: ['a,b', 'a', 'b'] }), 'a%2Cb', ['a,b']],
    [string(), 'a%2Cb', ['a,b']],
  ])('include %%2C only where no item can hold a comma (%#)', (item, text, items) => {
    expect(read(array(item, COMMAS), `p=${text}`)).toEqual(accepted(items))
  })

  it('do not split an exploded list', () => expect(read(array(string()), 'p=a,b')).toEqual(accepted(['a,b'])))

  it('leave items to be decoded once', () =>
    expect(read(array(string(), COMMAS), 'p=%252C')).toEqual(accepted(['%2C'])))
})

describe('the limits of a list', () => {
  it.each([
    [[1], 'at least 2 items, found a list of 1'],
    [[1, 2, 3, 4], 'at most 3 items, found a list of 4'],
  ])('refuse %o whole', (items, message) => {
    const codec = array(integer(), { ...COMMAS, minItems: 2, maxItems: 3 })
    expect(read(codec, `p=${items}`)).toEqual({ issues: [`p: expected ${message}`] })
    expect(() => write(codec, items)).toThrow(message)
  })

  it('drop and report a repeat, at its place in the URL', () => {
    const { value, issues } = read(array(integer(), { ...COMMAS, uniqueItems: true }), 'p=x,1,01,2')
    expect([value, issues[1]]).toEqual([[1, 2], 'p[2]: expected each item once, found 1'])
  })

  it.each([
    [dateTime(), [new Date(0), new Date(0)]],
    [
      record(integer()),
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
  ])('refuse to write equal objects twice (%#)', (item, items) => {
    expect(() => write(array(item, { ...BRACKETS, uniqueItems: true }), items)).toThrow('p[1]: expected each item once')
  })

  it('tell apart items that cannot be written back', () => {
    const words = refine(string(), text => text.split(' '))
    expect(read(array(words, { uniqueItems: true }), 'p=a+b&p=c')).toEqual(accepted([['a', 'b'], ['c']]))
  })
})

describe('writing a list', () => {
  it.each([
    ['1', 'p: expected a list, found "1"'],
    [new Set([1]), 'p: expected a list'],
    [[1, '2'], 'p[1]: expected an integer'],
    [[1, null], 'p[1]: expected an integer'],
    [new Array(2), 'p[0]: expected an integer'],
  ])('refuses %o', (value, message) => expect(() => write(array(integer()), value)).toThrow(message))

  it('refuses at once more items than a query can hold', () => {
    expect(() => write(array(integer()), new Array(4e9))).toThrow('at most 1000000 items')
  })

  it('keeps a null among JSON items', () => {
    expect(read(array(json()), write(array(json()), [1, null]))).toEqual(accepted([1, null]))
  })
})
