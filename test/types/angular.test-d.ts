import { computed, type InputSignal, type Signal, type WritableSignal } from '@angular/core'
import { form } from '@angular/forms/signals'
import type { UrlTree } from '@angular/router'
import { integer, string, type Codec, type Status } from 'liveparams'
import { injectParam, injectParamField, injectParamGroup, injectParamLink, injectParamStatus } from 'liveparams/angular'
import { expectTypeOf, it } from 'vitest'

const schema = { q: string({ default: '' }), page: integer({ default: 1 }) }
declare const name: InputSignal<string>

it("gives Angular's own signal types", () => {
  expectTypeOf(injectParam('q')).toEqualTypeOf<WritableSignal<string | undefined>>()
  expectTypeOf(injectParam('page', schema.page)).toEqualTypeOf<WritableSignal<number>>()
  expectTypeOf(injectParamGroup(schema)()).toEqualTypeOf<{ q: string; page: number }>()
  expectTypeOf(form(injectParamGroup(schema)).page().value()).toEqualTypeOf<number>()
  expectTypeOf(injectParamField('page', integer()).value).toEqualTypeOf<Signal<number | undefined>>()
  expectTypeOf(injectParamField('page', integer()).text).toEqualTypeOf<WritableSignal<string>>()
  expectTypeOf(injectParamLink(schema)({ page: null })).toEqualTypeOf<UrlTree>()
})

it('infers the value of a declaration that is made of signals', () => {
  const [codec, all] = [computed(() => schema.page), computed(() => schema)]
  expectTypeOf(injectParam(name, codec)()).toEqualTypeOf<number>()
  expectTypeOf(injectParamGroup(all)().q).toEqualTypeOf<string>()
  expectTypeOf(injectParamStatus(name, codec, { settled: true })).toEqualTypeOf<Signal<Status>>()
  expectTypeOf(injectParamStatus(all, { settled: true })).toEqualTypeOf<Signal<Status>>()
})

it('refuses what a declaration does not allow', () => {
  // @ts-expect-error without a codec it is text
  injectParam('page') satisfies WritableSignal<number>
  // @ts-expect-error the schema has no such key
  injectParamLink(schema)({ pgae: 2 })
  // @ts-expect-error a schema takes no codec
  injectParamStatus(schema, integer())
})

it('infers inline codecs, and lets a generic function pass its own on', () => {
  expectTypeOf(injectParam('sort', string({ enum: ['a', 'b'], default: 'a' }))()).toEqualTypeOf<'a' | 'b'>()
  expectTypeOf(injectParam('page', integer({ default: 1 }))()).toEqualTypeOf<number>()
  expectTypeOf(injectParam('q', undefined, { debounce: 300 })()).toEqualTypeOf<string | undefined>()
  const wrapped = <Key extends string, T>(key: Key, codec: Codec<T>) => injectParam(key, codec)
  expectTypeOf(wrapped('page', schema.page)()).toEqualTypeOf<number>()
})
