// @vitest-environment node
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { list, object, params, parseQuery } from 'liveparams'
import { toJsonSchema, toOpenAPI } from 'liveparams/openapi'
import { link } from 'liveparams/url'
import * as v from 'valibot'
import { afterEach, expect, it, vi } from 'vitest'
import { z } from 'zod'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

const CURE = /^Expected a codec.*fromSchema, from 'liveparams\/standard-schema'/

it.each([z.object({}), v.object({}), toStandardJsonSchema(v.object({})), type({ q: 'string' })])(
  "names fromSchema for another library's object as a schema (%#)",
  schema => {
    const uses = [params, object, toOpenAPI, toJsonSchema, each => parseQuery(each, ''), each => link('/', each, {})]
    for (const use of uses) expect(() => use(schema)).toThrow(CURE)
  },
)

it.each([z.string(), v.picklist(['a']), v.string(), type('string')])('names it for one as a codec (%#)', codec => {
  const uses = [() => params('sort', codec), () => parseQuery({ sort: codec }, ''), () => list(codec)]
  for (const use of uses) expect(use).toThrow(CURE)
})

it("refuses Valibot's picklist in production too", () => {
  vi.stubEnv('NODE_ENV', 'production')
  expect(() => params('sort', v.picklist(['a']))).toThrow('Expected a codec, such as string(), for sort')
})

it("lets Zod's enum go on working as a codec, with one warning", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const sort = z.enum(['name', 'price'])
  expect(parseQuery({ sort }, 'sort=price').values).toEqual({ sort: 'price' })
  expect(link('/', { sort }, { sort: 'name' })).toBe('/?sort=name')
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/sort has a schema of zod.*fromSchema/))
})
