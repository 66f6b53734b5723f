import { integer, list, string } from 'liveparams'
import { useParam, useParamField, useParamGroup, useParamHref, useParamStatus, type Param } from 'liveparams/svelte'
import { expectTypeOf, test } from 'vitest'

test('a param has the type of its codec, and is text without one', () => {
  expectTypeOf(useParam('q').current).toEqualTypeOf<string | undefined>()
  expectTypeOf(useParam('q', undefined, { debounce: 1 }).current).toEqualTypeOf<string | undefined>()
  expectTypeOf(useParam('n', integer({ default: 1 })).current).toEqualTypeOf<number>()
  expectTypeOf(useParamField('n', integer()).value).toEqualTypeOf<number | undefined>()
  useParam('n', integer({ default: 1 })).current = null
  // @ts-expect-error What the caller hopes for does not make text a number.
  useParam('n') satisfies Param<number>
})

test('a group, its links and its status follow the schema', () => {
  const schema = { q: string(), tags: list(string(), { default: [] }) }
  expectTypeOf(useParamGroup(schema)).toEqualTypeOf<{ q: string | undefined; tags: string[] }>()
  expectTypeOf(useParamStatus(schema, { settled: true }).pending).toEqualTypeOf<boolean>()
  expectTypeOf(useParamStatus('q', string(), { settled: true }).pending).toEqualTypeOf<boolean>()
  // @ts-expect-error It is not in the schema.
  useParamHref(schema)({ page: 2 })
})
