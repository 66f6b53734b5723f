import { Location } from '@angular/common'
import { computed } from '@angular/core'
import { Router, type UrlTree } from '@angular/router'
import { hrefOf, type Href } from '../../src/for-bindings.js'
import { groupHandle, type Patch, type Schema, type Update, type Values } from '../../src/index.js'
import { treeFor } from '../routers/angular/links.js'
import { current, injectConnection } from './connection.js'
import type { InjectParamOptions, MaybeSignal } from './types.js'

/**
 * Gives `link(patch)`, this page with some params changed and all others kept. A template that calls it follows the URL.
 *
 * @example link = injectParamLink(schema) // <a [routerLink]="link({ page: 2 })">
 */
export function injectParamLink<S extends Schema>(
  schema: MaybeSignal<S>,
  options?: Pick<InjectParamOptions, 'injector'>,
): (patch: Update<Values<S>, Patch<Values<S>>>) => UrlTree {
  const { injector, value: href } = injectConnection<Href<S>>({
    caller: injectParamLink,
    parts: [schema],
    options,
    declare: more => hrefOf(groupHandle(current(schema), more), {}, address => address),
  })
  const router = injector.get(Router)
  const location = injector.get(Location)

  // One tree for each address, or `routerLink` would get a new input in every check of its template.
  const link = computed(() => {
    const addressOf = href()
    const trees = new Map<string, UrlTree>()
    return (patch: Parameters<Href<S>>[0]) => {
      const address = addressOf(patch)
      const tree = trees.get(address) ?? treeFor(router, location, address)
      trees.set(address, tree)
      return tree
    }
  })
  return patch => link()(patch)
}
