import type { Codec } from '../codecs/codec.js'
import { array } from '../codecs/compound/array.js'
import { object } from '../codecs/compound/object.js'
import { integer } from '../codecs/scalars/number.js'
import { string } from '../codecs/scalars/string.js'
import { extraCodec } from './extra.js'
import { filterGroupsCodec } from './filters.js'
import type { ListQuery, SortRule } from './types.js'

function declare(): { readonly [Key in keyof ListQuery]: Codec<ListQuery[Key]> } {
  const sortRule = object({
    key: string({ required: true, minLength: 1 }),
    direction: string({ enum: ['ASC', 'DESC'], default: 'ASC' }),
  })
  return {
    includes: array(string({ minLength: 1 }), { style: 'brackets', default: [] }),
    sort: array(sortRule as Codec<SortRule>, { style: 'brackets', default: [] }),
    filter_groups: filterGroupsCodec(),
    limit: integer({ minimum: 0 }),
    // No default: the server skips `page * limit` rows, so leaving `page=1` out would ask for other rows.
    page: integer({ minimum: 0 }),
    extra: extraCodec(),
  }
}

/**
 * The query of a list endpoint as Laravel's Bruno takes it: `includes`, `sort`, `filter_groups`, `limit` and `page`,
 * with all other params in `extra`. It is a plain schema, so spread it to add or change a param.
 */
export const listQuery = /* @__PURE__ */ declare()
