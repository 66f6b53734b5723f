// @vitest-environment node
import { array, integer, json, object, parseQuery, refine, string } from 'liveparams'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { accepted, read, write } from './support.ts'

const fail = () => {
  throw new Error('expected luck')
}

describe.each([
  {
    vendor: 'Zod',
    email: z.email('expected an e-mail address'),
    point: z.object({ x: z.number('expected x'), tags: z.array(z.string('expected a tag')) }),
    toNumber: z.string().transform(Number),
    slow: z.string().refine(async () => true),
  },
  {
    vendor: 'Valibot',
    email: v.pipe(v.string(), v.email('expected an e-mail address')),
    point: v.object({ x: v.number('expected x'), tags: v.array(v.string('expected a tag')) }),
    toNumber: v.pipe(v.string(), v.transform(Number)),
    slow: v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  },
])('refine with $vendor', ({ email, point, toNumber, slow }) => {
  it('checks on reading and on writing, but lets the default be', () => {
    const codec = refine(string({ default: '' }), email)
    expect(read(codec, write(codec, 'jo@example.com'))).toEqual(accepted('jo@example.com'))
    expect(read(codec, 'p=jo')).toEqual({ value: '', issues: ['p: expected an e-mail address, found "jo"'] })
    expect(() => write(codec, 'jo')).toThrow('p: expected an e-mail address, found "jo"')
    expect(write(codec, '')).toBe('')
  })

  it('reports every issue with its path', () => {
    expect(read(refine(json(), point), 'p={"x":"1","tags":["a",2]}').issues).toEqual([
      expect.stringMatching(/^p\[x\]: expected x/),
      expect.stringMatching(/^p\[tags\]\[1\]: expected a tag/),
    ])
  })

  it('may change the type, of the default too', () => {
    const codec = refine(string({ default: '1' }), toNumber)
    expect([read(codec, ''), read(codec, 'p=2.5')]).toEqual([accepted(1), accepted(2.5)])
    expect([write(codec, 1), write(codec, 2.5)]).toEqual(['', 'p=2.5'])
  })

  it('checks each item of a list', () => {
    expect(read(array(refine(string(), email)), 'p=x&p=jo@example.com')).toEqual({
      value: ['jo@example.com'],
      issues: ['p[0]: expected an e-mail address, found "x"'],
    })
  })

  it('reports a schema that is not synchronous', () => {
    expect(read(refine(string(), slow), 'p=x').issues).toEqual(['p: expected a synchronous step, found "x"'])
  })
})

describe('refine with formatters', () => {
  const form = {
    mobile_no: string({ required: true, pattern: /^\d{10}$/ }),
    gender: refine(string({ required: true, pattern: /^(M|F|m|f)$/ }), String.prototype.toLowerCase),
    language: string({ default: 'EN' }),
    amount: refine(string({ default: '0' }), parseFloat),
    result: array(string({ pattern: /^(YES|NO)$/ })),
  }

  it('validates, formats, fills in defaults and drops undeclared params', () => {
    expect(parseQuery(form, { mobile_no: '1234567890', gender: 'M', result: ['YES', 'NO'], dummy: 'x' })).toEqual({
      values: { mobile_no: '1234567890', gender: 'm', language: 'EN', amount: 0, result: ['YES', 'NO'] },
      issues: [],
    })
  })

  it('reports every issue', () => {
    const { issues } = parseQuery(form, { gender: 'x', amount: 'much', result: ['YES', 'MAYBE'] })
    expect(issues.map(issue => issue.key)).toEqual(['mobile_no', 'gender', 'amount', 'result'])
  })

  it('runs the steps in order, and none on a param that is not set', () => {
    const codec = refine(string(), String.prototype.trim, amount => `${amount} dollar`)
    expect([read(codec, 'p=+5+'), read(refine(integer(), fail), 'p=')]).toEqual([accepted('5 dollar'), accepted()])
  })

  it('turns what a step throws into an issue or a ParamError', () => {
    expect(read(refine(string(), fail), 'p=x').issues).toEqual(['p: expected luck, found "x"'])
    expect(() => write(refine(string(), fail), 'x')).toThrow('p: expected luck, found "x"')
  })

  it('keeps the style of a list or an object', () => {
    const range = object({ min: integer(), max: integer() }, { style: 'brackets' })
    const ordered = refine(range, value => (value.min <= value.max ? value : fail()))
    expect(write(ordered, { min: 1, max: 2 })).toBe('p[min]=1&p[max]=2')
    expect(read(ordered, 'p[min]=3&p[max]=2').issues).toEqual(['p: expected luck, found an object'])
  })

  it('never lets a step change the value that is written, nor the default', () => {
    const fallback = ['z', 'y']
    const given = ['b', 'a']
    const sorted = refine(array(string(), { default: fallback }), list => list.sort())
    expect(read(sorted, write(sorted, given)).value).toEqual(['a', 'b'])
    expect([read(sorted, '').value, given, fallback].join(' ')).toBe('y,z b,a z,y')
  })

  it.each([
    [refine(integer(), page => page - 1), 3],
    [refine(string(), amount => `${amount} dollar`), '5 dollar'],
  ])('refuses to write a value that would drift at each trip through the URL (%#)', (codec, value) => {
    expect(() => write(codec, value)).toThrow('to convert both ways, use custom')
  })

  it('refuses to write a value whose text does not lead back to it', () => {
    expect(() =>
      write(
        refine(string(), text => text.length),
        12,
      ),
    ).toThrow('p: expected a string, found 12')
  })

  it('says what to use in place of a RegExp', () => expect(() => refine(string(), /a/)).toThrow('string({ pattern })'))
})
