import { MAX_QUERY_LENGTH, parsePairs, rootOf, type Pair } from '../query/pairs.js'
import type { Patch, Schema, Values } from './codec.js'
import { tooLong, type Param } from './param.js'
import { ParamError, type Issue } from './problems.js'
import { queryOf, type QueryInput } from './query-input.js'
import { bindSchema } from './schema.js'

/** What `parseQuery` gives. */
export interface ParsedQuery<T> {
  values: T
  /** Everything that was not accepted. Each such param has its default in `values`. */
  issues: Issue[]
}

interface Plan {
  params: Param[]
  /** For the keys that params are known by, the place of the owner in `params`. */
  owners: Map<string, number>
  roots: Set<string>
  /** The place of the param that takes undeclared keys, or -1. */
  rest: number
  /** A result to copy. Its keys are own properties, so that assigning to `__proto__` is harmless. */
  blank: Record<string, unknown>
}

const plans = /* @__PURE__ */ new WeakMap<Schema, Plan>()

function planOf(schema: Schema): Plan {
  let plan = plans.get(schema)
  if (!plan) {
    const params = bindSchema(schema)
    const owners = new Map(params.flatMap((param, place) => param.keys.map(key => [key, place] as const)))
    plan = {
      params,
      owners,
      roots: new Set([...owners.keys()].map(rootOf)),
      rest: params.findIndex(param => !param.keys.length),
      blank: Object.fromEntries(params.map(param => [param.key, undefined])),
    }
    plans.set(schema, plan)
  }
  return plan
}

function ownerOf({ params, owners, roots, rest }: Plan, key: string): number {
  const place = owners.get(key)
  if (place !== undefined) return place
  const nesting = roots.has(rootOf(key)) ? params.findIndex(param => param.keys.length && param.owns(key)) : -1
  return nesting < 0 ? rest : nesting
}

const NO_PAIRS: readonly Pair[] = []

/** Reads typed values from a query, a URL, a request or a framework's record. No text makes it throw. */
export function parseQuery<S extends Schema>(schema: S, input: QueryInput): ParsedQuery<Values<S>> {
  const plan = planOf(schema)
  const query = queryOf(input)
  const fits = query.length <= MAX_QUERY_LENGTH

  const owned = new Array<Pair[] | undefined>(plan.params.length)
  for (const pair of parsePairs(fits ? query : '')) {
    const place = ownerOf(plan, pair.key)
    if (place >= 0) (owned[place] ??= []).push(pair)
  }

  const values = { ...plan.blank }
  const issues: Issue[] = []
  plan.params.forEach((param, place) => {
    values[param.key] = param.read(fits ? (owned[place] ?? NO_PAIRS) : undefined, issues)
  })
  return { values: values as Values<S>, issues }
}

/** The query for any subset of a schema's values, without its `?`. Defaults are left out. Throws a `ParamError`. */
export function formatQuery<S extends Schema>(schema: S, values: Patch<Values<NoInfer<S>>>): string {
  let query = ''
  for (const param of planOf(schema).params) {
    const text = Object.hasOwn(values, param.key) ? param.write(values[param.key]) : ''
    if (text) query = query ? query + '&' + text : text
    if (query.length > MAX_QUERY_LENGTH) throw new ParamError(param.key, tooLong(param.key))
  }
  return query
}
