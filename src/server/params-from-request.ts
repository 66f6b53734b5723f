import { memorySource } from '../history/memory-source.js'
import { createParams } from '../params/params.js'
import type { Params, ParamsOptions } from '../params/types.js'
import { formatReference, splitReference } from '../url/reference.js'
import { isRequest, receive, type ServerRequest } from './request.js'

/** The path and the query as the browser's `location` has them, spelled so that no link can take `//a` for a host. */
function localUrl(target: string): string {
  const { path, query } = splitReference(new URL('http://host' + target).href)
  return formatReference({ protocol: '', path, query })
}

/**
 * A store of its own for one request, to read params and to make links with `href`. No header has a say in it, and its
 * writes stay in memory. It needs no `dispose`.
 *
 * Its links never leave the site: the path `//other.example` is written `/.//other.example`. Under a mounted Express
 * router it has the whole path.
 */
export function paramsFromRequest(request: ServerRequest, options?: Omit<ParamsOptions, 'source'>): Params {
  if (!isRequest(request)) throw new TypeError('Expected a request with a url and headers; for a URL use memorySource')
  return createParams({ ...options, source: memorySource(localUrl(receive(request).target ?? '/')) })
}
