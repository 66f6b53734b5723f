import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { dateTime, integer, params, type GroupHandle, type Infer, type Params, type Schema } from 'liveparams'
import { useParamGroup } from 'liveparams/react'
import { fromSchema } from 'liveparams/standard-schema'
import * as v from 'valibot'
import { expectTypeOf, it } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'

interface Filters {
  page: number
  sort: 'name' | 'price' | undefined
  max: number | null
}

const valuesOf = <S extends Schema>(schema: S) => params(schema).getValue()

it('types the values as the output', () => {
  const zod = z.object({
    page: z.coerce.number().default(1),
    sort: z.enum(['name', 'price']).optional(),
    max: z.number().nullable(),
  })
  const small = mini.object({
    page: mini._default(mini.number(), 1),
    sort: mini.optional(mini.enum(['name', 'price'])),
    max: mini.nullable(mini.number()),
  })
  const valibot = v.object({
    page: v.optional(v.number(), 1),
    sort: v.optional(v.picklist(['name', 'price'])),
    max: v.nullable(v.number()),
  })
  const ark = type({ page: 'number = 1', 'sort?': "'name' | 'price'", max: 'number | null' })

  expectTypeOf(valuesOf(fromSchema(zod))).toEqualTypeOf<Filters>()
  expectTypeOf(valuesOf(fromSchema(zod.loose()))).toEqualTypeOf<Filters>()
  expectTypeOf(valuesOf(fromSchema(zod.readonly()))).toEqualTypeOf<Filters>()
  expectTypeOf(valuesOf(fromSchema(zod.brand('Filters')))).toEqualTypeOf<Filters>()
  expectTypeOf(valuesOf(fromSchema(mini.toJSONSchema(small)))).toEqualTypeOf<Filters>()
  expectTypeOf(valuesOf(fromSchema(toStandardJsonSchema(valibot)))).toEqualTypeOf<Filters>()
  expectTypeOf(valuesOf(fromSchema(ark))).toEqualTypeOf<Filters>()

  const [values, set] = useParamGroup(fromSchema(zod))
  expectTypeOf(values).toEqualTypeOf<Filters>()
  // @ts-expect-error not a member of the enum
  set({ sort: 'size' })
  // @ts-expect-error Valibot needs its converter
  fromSchema(valibot)
  // @ts-expect-error not an object
  fromSchema(z.string())
})

it('adds undefined for a key that the schema demands and a URL may lack', () => {
  const Id = z.string().brand('Id')
  const schema = fromSchema(z.object({ id: Id, page: z.number().catch(1) }))
  expectTypeOf<Infer<typeof schema.id>>().toEqualTypeOf<z.infer<typeof Id> | undefined>()
  expectTypeOf(valuesOf(schema).page).toEqualTypeOf<number>()
})

it("follows a codec's own default", () => {
  const schema = z.object({ page: z.number(), since: z.date().optional(), until: z.date().default(new Date()) })
  const filters = fromSchema(schema, { page: integer({ default: 1 }), since: dateTime(), until: dateTime() })
  expectTypeOf(valuesOf(filters)).toEqualTypeOf<{ page: number; since: Date | undefined; until: Date }>()
  // @ts-expect-error not a key of the schema
  fromSchema(schema, { page: integer(), snice: dateTime() })
})

it('keeps the overloads that explain a slip out of the type of params', () => {
  expectTypeOf<ReturnType<Params>>().toEqualTypeOf<GroupHandle<Schema>>()
  expectTypeOf(params('page', integer(), JSON.parse('{}')).getValue()).toEqualTypeOf<number | undefined>()
})
