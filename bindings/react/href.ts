import { hrefOf, type Href } from '../../src/for-bindings.js'
import { groupHandle, type Schema } from '../../src/index.js'
import { useDerived } from './use-derived.js'

/**
 * Gives `href(patch)`, the address with some params changed and all others kept. It follows the URL, and is right in a
 * server's HTML.
 */
export function useParamHref<S extends Schema>(schema: S): Href<S> {
  return useDerived(all => groupHandle(schema, all), hrefOf<S>)
}
