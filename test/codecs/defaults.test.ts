import { array, custom, formatQuery, object, parseQuery, refine } from 'liveparams'
import { describe, expect, it } from 'vitest'

class Money {
  constructor(
    public amount,
    public label = '',
  ) {}
}
const money = (options?) =>
  custom({ decode: text => new Money(Number(text)), encode: value => value.amount.toFixed(2), ...options })

describe("an instance of the user's class", () => {
  const five = new Money(5, 'five')

  it.each([
    ['a list', array(money(), { default: [five] }), value => value[0]],
    ['an object', object({ price: money() }, { default: { price: five } }), value => value.price],
    ['refine', refine(money({ default: five }), value => value), value => value],
  ])('is itself in the default of %s, with all that its text leaves out', (_, codec, pick) => {
    expect(pick(parseQuery({ p: codec }, '').values.p)).toBe(five)
  })

  it('is judged by a step as it was given, and not as its text would round it', () => {
    const inCents = value => (Number(value.amount.toFixed(2)) === value.amount ? value : undefined)
    expect(() => formatQuery({ p: refine(money(), inCents) }, { p: new Money(1.239) })).toThrow('p: expected')
  })
})
