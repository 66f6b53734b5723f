import { integer, number, string } from 'liveparams'

/** Plain controlled inputs: a text box and a slider. */
export const plain = { text: string({ default: '' }), level: integer({ default: 0 }) }

export const fields = {
  word: string({ minLength: 3 }),
  code: string({ pattern: '^[a-z]{4}$' }),
  size: integer({ default: 20 }),
  least: integer({ default: 20, minimum: 10 }),
  amount: number(),
  native: number({ default: 7 }),
  search: string({ default: '', resets: ['page'] }),
}

export const typeOf = key => (key === 'native' ? 'number' : 'text')

/** What the widgets' reactions look after. */
export const watched = { view: string(), volume: integer(), sheet: integer({ default: 1 }) }
