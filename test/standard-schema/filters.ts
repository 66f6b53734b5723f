import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import * as v from 'valibot'
import { z } from 'zod'
import * as mini from 'zod/mini'

const isNotAdmin = text => text !== 'admin'

/** The same filters, as each library's users write them. */
export const FILTERS = Object.entries({
  Zod: z.object({
    q: z.string().trim().refine(isNotAdmin, 'reserved').default(''),
    page: z.number().int().min(1).default(1),
    sort: z.enum(['name', 'price']).default('name'),
    max: z.number().nullable().default(null),
    sale: z.boolean().optional(),
    tags: z.array(z.string()).max(3).default([]),
    view: z.object({ zoom: z.number().max(20) }).optional(),
  }),
  'Zod Mini': mini.toJSONSchema(
    mini.object({
      q: mini._default(mini.string().check(mini.trim(), mini.refine(isNotAdmin, 'reserved')), ''),
      page: mini._default(mini.int().check(mini.minimum(1)), 1),
      sort: mini._default(mini.enum(['name', 'price']), 'name'),
      max: mini._default(mini.nullable(mini.number()), null),
      sale: mini.optional(mini.boolean()),
      tags: mini._default(mini.array(mini.string()).check(mini.maxLength(3)), []),
      view: mini.optional(mini.object({ zoom: mini.number().check(mini.maximum(20)) })),
    }),
  ),
  Valibot: toStandardJsonSchema(
    v.object({
      q: v.optional(v.pipe(v.string(), v.trim(), v.check(isNotAdmin, 'reserved')), ''),
      page: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), 1),
      sort: v.optional(v.picklist(['name', 'price']), 'name'),
      max: v.nullish(v.number(), null),
      sale: v.optional(v.boolean()),
      tags: v.optional(v.pipe(v.array(v.string()), v.maxLength(3)), []),
      view: v.optional(v.object({ zoom: v.pipe(v.number(), v.maxValue(20)) })),
    }),
  ),
  ArkType: type({
    q: type('string.trim')
      .narrow((text, context) => isNotAdmin(text) || context.reject({ message: 'reserved' }))
      .default(''),
    page: 'number.integer >= 1 = 1',
    sort: "'name' | 'price' = 'name'",
    max: 'number | null = null',
    'sale?': 'boolean',
    tags: ['string[] <= 3', '=', () => []],
    'view?': { zoom: 'number <= 20' },
  }),
})

export const DEFAULTS = { q: '', page: 1, sort: 'name', max: null, sale: undefined, tags: [], view: undefined }
