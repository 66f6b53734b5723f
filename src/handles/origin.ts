import type { Result, Shape } from './shape.js'
import type { TypedStore } from './store-of.js'
import type { HandleSetup } from './types.js'

/** What a handle was asked to be. Two handles with equal declarations are interchangeable. */
export interface Declaration {
  /** Left out for a group. */
  readonly key: string | undefined
  /** The codec, or a group's schema. */
  readonly declared: unknown
  readonly options: HandleSetup
}

/** The inside of a handle, for `reuse` and for the free functions that take a handle. */
export interface Origin<R extends Result = Result> extends Declaration {
  readonly store: TypedStore
  readonly shape: Shape<R>
  /** What it last read. */
  result?: R
}

export const ORIGIN = /* @__PURE__ */ Symbol()

export const findOrigin = (handle: object | undefined): Origin | undefined =>
  (handle as { [ORIGIN]?: Origin } | undefined)?.[ORIGIN]

export function originOf(handle: object): Origin {
  const origin = findOrigin(handle)
  if (!origin) throw new TypeError('Expected a handle, such as params(schema)')
  return origin
}
