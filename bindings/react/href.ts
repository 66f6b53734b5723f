import { hrefIn, hrefOf, withChanges, type Href, type HrefFor } from '../../src/for-bindings.js'
import { groupHandle, type Schema } from '../../src/index.js'
import { useDerived } from './use-derived.js'

const queryOf = (href: unknown) => (href as HrefFor<Schema>).query

/** Of the links in a render that is behind, only the query is used. */
const rebase =
  <Links>(old: Links, next: Links) =>
  (shown: Links) =>
    shown === old ? next : ({ query: withChanges(queryOf(shown), queryOf(old), queryOf(next)) } as Links)

/**
 * Gives `href(patch)`, the address with some params changed and all others kept. It follows the URL, and is right in a
 * server's HTML.
 */
export function useParamHref<S extends Schema>(schema: S): Href<S> {
  const { value, handle, isBehind } = useDerived(all => groupHandle(schema, all), hrefOf<S>, undefined, { rebase })
  // The links keep the other params as they are on screen, which a pending transition has yet to change.
  return isBehind ? hrefIn(handle, queryOf(value)) : value
}
