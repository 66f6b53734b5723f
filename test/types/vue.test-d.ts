import { array, integer, string } from 'liveparams'
import { useParam, useParamGroup } from 'liveparams/vue'
import { expectTypeOf, it } from 'vitest'
import { computed, ref } from 'vue'

const usual = ref(20)

it('infers the value of a codec that is a getter or a computed', () => {
  const size = useParam('size', () => integer({ default: usual.value }))
  const limited = computed(() => integer({ maximum: usual.value }))
  expectTypeOf(size.value).toEqualTypeOf<number>()
  expectTypeOf(useParam('size', limited).value).toEqualTypeOf<number | undefined>()
  expectTypeOf(useParam('sort', () => string({ enum: ['a', 'b'], default: 'a' })).value).toEqualTypeOf<'a' | 'b'>()
  // @ts-expect-error text is not a number
  size.value = '2'
  // @ts-expect-error the getter gives a codec, not a value
  useParam('size', () => 20)
})

it('infers the values of a schema that is a getter', () => {
  const list = useParamGroup(() => ({ size: integer({ default: usual.value }), tags: array(string()) }))
  expectTypeOf(list).toEqualTypeOf<{ size: number; tags: string[] | undefined }>()
  delete list.tags
})

it('takes no ref and no function as a default', () => {
  // @ts-expect-error the whole codec is to be a getter
  useParam('size', integer({ default: usual }))
  // @ts-expect-error the same
  useParam('size', integer({ default: () => 20 }))
})
