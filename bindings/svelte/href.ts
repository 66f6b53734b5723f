import { hrefOf, type Href } from '../../src/for-bindings.js'
import { groupHandle, type Schema } from '../../src/index.js'
import { connect } from './connection.js'

/**
 * Gives `href(patch)`, the address with some params changed and all others kept. Markup that calls it follows the URL,
 * and is right in a server's HTML.
 */
export function useParamHref<S extends Schema>(schema: S): Href<S> {
  const latest = connect(provided => hrefOf(groupHandle(schema, provided))).follow(href => href)
  return patch => latest()(patch)
}
