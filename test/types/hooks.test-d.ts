import { integer, string, type Codec, type HandleOptions } from 'liveparams'
import * as react from 'liveparams/react'
import * as vue from 'liveparams/vue'
import { expectTypeOf, it } from 'vitest'

type Text = string | undefined

it('a hook with no codec gives text, with options too', () => {
  expectTypeOf(react.useParam('q', undefined)).toEqualTypeOf<[Text, react.SetParam<Text>]>()
  expectTypeOf(react.useParam('q', undefined, { debounce: 1 })[0]).toEqualTypeOf<Text>()
  expectTypeOf(react.useParamField('q', undefined, { debounce: 1 }).value).toEqualTypeOf<Text>()
  expectTypeOf(vue.useParam('q', undefined, { debounce: 1 }).value).toEqualTypeOf<Text>()
  expectTypeOf(vue.useParamField('q', undefined, { debounce: 1 }).value).toEqualTypeOf<Text>()
  expectTypeOf<ReturnType<typeof react.useParam>[0]>().toEqualTypeOf<Text>()
})

it('a hook takes its type from the codec, named or not, and can be wrapped', () => {
  const useOwn = <T>(codec: Codec<T>, options?: HandleOptions) => react.useParam('own', codec, options)
  expectTypeOf(useOwn(integer({ default: 1 }))[0]).toEqualTypeOf<number>()
  expectTypeOf(react.useParam<number>('n', integer({ default: 1 }))[0]).toEqualTypeOf<number>()
  expectTypeOf(react.useParam('q', string({ default: '' }))[0]).toEqualTypeOf<string>()
  expectTypeOf(vue.useParam('q', string({ default: '' })).value).toEqualTypeOf<string>()
})

it('only text can do without a codec', () => {
  // @ts-expect-error The value would be text.
  react.useParam<number>('n', undefined)
  // @ts-expect-error The value may be text.
  vue.useParam('n', integer() as Codec<number | undefined> | undefined)
})
