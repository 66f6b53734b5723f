import { array, integer, params, string, type Infer, type Snapshot } from 'liveparams'
import * as react from 'liveparams/react'
import * as rxjs from 'liveparams/rxjs'
import * as vue from 'liveparams/vue'
import type { Observable } from 'rxjs'
import { assertType, expectTypeOf, it } from 'vitest'
import { ref } from 'vue'

const filters = {
  q: string(),
  page: integer({ default: 1 }),
  sort: string({ enum: ['name', 'price'], default: 'name' }),
  tags: array(string(), { default: [] }),
}
type Filters = { q: string | undefined; page: number; sort: 'name' | 'price'; tags: string[] }

it('infers the values of handles, and refuses a wrong value or key', () => {
  expectTypeOf<Infer<typeof filters>>().toEqualTypeOf<Filters>()
  expectTypeOf(params('q').getValue()).toEqualTypeOf<string | undefined>()
  expectTypeOf(params('page', integer({ default: 1 })).getValue()).toEqualTypeOf<number>()
  expectTypeOf(params(filters).getValue()).toEqualTypeOf<Filters>()
  expectTypeOf(params(filters).setValue(({ page }) => ({ page: page + 1, q: null }))).toEqualTypeOf<Promise<boolean>>()
  // @ts-expect-error a number is not text
  params('q').setValue(1)
  // @ts-expect-error not a member of the enum
  params(filters).setValue({ sort: 'size' })
  // @ts-expect-error not a key of the schema
  params(filters).setValue({ pgae: 2 })
  // @ts-expect-error a codec is called, not named
  params('page', integer)
  // @ts-expect-error text is no codec
  params({ page: '1' })
})

it('infers the values of React hooks', () => {
  const [sort, setSort] = react.useParam('sort', string({ enum: ['name', 'price'], default: 'name' }))
  const [values, setValues] = react.useParamGroup(filters)
  expectTypeOf(sort).toEqualTypeOf<'name' | 'price'>()
  expectTypeOf(react.useParam('q')[0]).toEqualTypeOf<string | undefined>()
  expectTypeOf(react.useParam('n', integer())[0]).toEqualTypeOf<number | undefined>()
  expectTypeOf(values).toEqualTypeOf<Filters>()
  // @ts-expect-error not a member of the enum
  setSort('size')
  // @ts-expect-error not a key of the schema
  setValues({ pgae: 2 })
  // @ts-expect-error without a codec the value is text, whatever type is claimed
  react.useParam<number>('n')
})

it('infers the values of Vue composables', () => {
  const page = vue.useParam(ref('page'), filters.page)
  const values = vue.useParamGroup(filters)
  expectTypeOf(page.value).toEqualTypeOf<number>()
  expectTypeOf(vue.useParam(() => 'q').value).toEqualTypeOf<string | undefined>()
  expectTypeOf(values).toEqualTypeOf<Filters>()
  page.value = null
  // @ts-expect-error text is not a number
  page.value = '2'
  // @ts-expect-error not a key of the schema
  values.pgae = 2
  // @ts-expect-error without a codec the value is text, whatever type is claimed
  vue.useParam<number>('n')
})

it('infers the values of observables', () => {
  expectTypeOf(rxjs.observe(params(filters))).toEqualTypeOf<Observable<Filters>>()
  expectTypeOf(rxjs.observe(params)).toEqualTypeOf<Observable<Snapshot>>()
  expectTypeOf(rxjs.params('page', filters.page).observe()).toEqualTypeOf<Observable<number>>()
  assertType<typeof params>(rxjs.params)
})
