// @vitest-environment node
import { boolean } from 'liveparams'
import { describe, expect, it } from 'vitest'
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
