import { hasInjectionContext, inject, ssrContextKey, type MaybeRefOrGetter } from 'vue'
import { hrefOf, storeOf, type Href } from '../../src/for-bindings.js'
import { groupHandle, type Handle, type Schema } from '../../src/index.js'
import { useConnection } from './connection.js'
import { currentSchema } from './declaration.js'
import { useFollowed } from './followed.js'
import { useProvided } from './provided.js'

/**
 * Gives `href(patch)`, the address with some params changed and all others kept. A template that calls it follows the
 * URL, and is right in a server's HTML.
 */
export function useParamHref<S extends Schema>(schema: MaybeRefOrGetter<S>): Href<S> {
  const isOnServer = hasInjectionContext() && !!inject(ssrContextKey, null)
  const asLink = useProvided()?.asLink
  const connection = useConnection(({ store, query }) => {
    // The server's links are to be those that the browser makes from the same query while it hydrates. A host's links
    // are alike on both sides already.
    const rendered = query ?? (isOnServer && !asLink ? storeOf(store).view().query : undefined)
    const handle = groupHandle(currentSchema(schema), { store, query: rendered })
    return hrefOf(handle, {}, asLink && (address => address)) as Handle<Href<S>, unknown>
  })
  const href = useFollowed(connection)
  return asLink ? patch => asLink(href.value(patch)) : patch => href.value(patch)
}
