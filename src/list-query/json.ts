import { isPlainObject } from '../codecs/kinds.js'
import { formatQuery } from '../codecs/parse-format.js'
import { errorFor, ParamError } from '../codecs/problems.js'
import { listQuery } from './schema.js'
import { tidyGroups, tidySortRule } from './tidy.js'
import type { ListQuery } from './types.js'

/** Throws a `ParamError` for what could not stand in a URL, and fills in the rest. */
function complete(query: Partial<ListQuery>): ListQuery {
  formatQuery(listQuery, query)
  return {
    includes: query.includes ?? [],
    sort: (query.sort ?? []).map(tidySortRule),
    filter_groups: tidyGroups(query.filter_groups ?? []),
    limit: query.limit ?? undefined,
    page: query.page ?? undefined,
    extra: query.extra ?? {},
  }
}

/**
 * The query as JSON text in the shape of its URL: extra params stand beside the others, and empty parts are left out.
 * Unlike a URL it keeps numbers and booleans. Throws a `ParamError` for what a URL could not hold.
 */
export function listQueryToJson(query: Partial<ListQuery>): string {
  const { extra, ...parts } = complete(query)
  const taken = Object.keys(extra).find(key => Object.hasOwn(parts, key))
  if (taken) throw errorFor('extra', `: the key "${taken}" belongs to another param`)
  const filled = Object.entries(parts).filter(([, value]) => !Array.isArray(value) || value.length)
  return JSON.stringify({ ...Object.fromEntries(filled), ...extra })
}

function parseObject(text: string): Record<string, unknown> {
  let found = 'another kind of value'
  try {
    const json: unknown = JSON.parse(text)
    if (isPlainObject(json)) return json
  } catch (error) {
    found = `broken JSON (${(error as Error).message})`
  }
  throw new ParamError('', `expected a JSON object, found ${found}`)
}

/** The inverse of `listQueryToJson`. Unknown keys go to `extra`. Throws a `ParamError` that names the bad part. */
export function listQueryFromJson(text: string): ListQuery {
  const { includes, sort, filter_groups, limit, page, ...extra } = parseObject(text)
  return complete({ includes, sort, filter_groups, limit, page, extra } as Partial<ListQuery>)
}
