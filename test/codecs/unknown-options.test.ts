// @vitest-environment node
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'

let lp, warn
const warnings = () => warn.mock.calls.map(([message]) => message)

beforeEach(async () => {
  vi.resetModules()
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  lp = await import('liveparams')
})
afterEach(() => vi.restoreAllMocks())

describe('an unknown option', () => {
  it.each([
    ['integer', 'min', 'minimum'],
    ['number', 'step', 'multipleOf'],
    ['bigint', 'max', 'maximum'],
    ['string', 'min', 'minLength'],
    ['string', 'maxlength', 'maxLength'],
    ['boolean', 'defaultValue', 'default'],
    ['date', 'defualt', 'default'],
    ['dateTime', 'requried', 'required'],
    ['localDate', 'reset', 'resets'],
    ['timestamp', 'units', 'unit'],
    ['bytes', 'alias', 'aliases'],
    ['json', 'type', 'types'],
  ])('of %s, %s, points to %s', (codec, wrong, right) => {
    lp[codec]({ [wrong]: 1 })
    expect(warnings()).toEqual([
      `liveparams: ${codec}() has no option "${wrong}", and ignores it. Did you mean "${right}"?`,
    ])
  })

  it('is found in the codecs that take others', () => {
    lp.list(lp.string(), { delimiter: ';' })
    lp.array(lp.string(), { max: 3 })
    lp.object({}, { explod: true })
    lp.record(lp.string(), { key: 'r' })
    lp.custom({ decode: String, encode: String, initial: '' })
    const meant = warnings().map(message => /mean "(\w+)"/.exec(message)[1])
    expect(meant).toEqual(['separator', 'maxItems', 'explode', 'name', 'default'])
  })

  it('gets the list of options where none is near, or where they are no object', () => {
    lp.integer({ colour: 1 })
    lp.integer(5)
    expect(warnings()).toEqual([
      expect.stringContaining('"colour", and ignores it. Its options are enum, minimum'),
      expect.stringContaining('as an object, and ignores a number'),
    ])
  })

  it('warns once, however often it is declared', () => {
    for (const min of [1, 2, 3]) lp.integer({ min })
    expect(warnings()).toHaveLength(1)
  })

  it("translates other libraries' options for a write", async () => {
    const { warnOfUnknownOptions } = await import('../../src/codecs/unknown-options.ts')
    warnOfUnknownOptions('setValue()', { history: 'replace', shallow: false }, ['updateMode', 'revalidate'])
    expect(warnings()).toEqual([
      expect.stringContaining('Did you mean "updateMode"?'),
      expect.stringContaining('Use "revalidate", which means the opposite.'),
    ])
  })

  it('is never one that the library passes', async () => {
    await import('liveparams/list-query')
    const { fromOpenAPI } = await import('liveparams/openapi')
    const schemas = [
      { type: 'string', format: 'email', minLength: 1, pattern: '@' },
      { type: 'string', format: 'date-time' },
      { type: 'integer', format: 'int32', minimum: 1, minLength: 1, default: 2 },
      { type: 'integer', format: 'int64', maximum: 9 },
      { type: 'array', items: { type: 'boolean' }, maxItems: 2, uniqueItems: true },
    ]
    const parameters = schemas.map((schema, index) => ({ name: `p${index}`, in: 'query', schema }))
    const document = { openapi: '3.1.0', paths: { '/': { get: { operationId: 'find', parameters } } } }
    for (const options of [{}, { dateTime: 'string', int64: 'bigint' }]) {
      expect(Object.keys(fromOpenAPI(document, 'find', options))).toHaveLength(schemas.length)
    }
    expect(warnings()).toEqual([])
  })
})
