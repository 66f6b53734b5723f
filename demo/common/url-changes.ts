import { params, searchSource } from 'liveparams'
import { fragment } from './fragment.js'

/**
 * Calls back now and whenever the URL, or a write on its way there, changes. A handle's `watch` is quieter: it says
 * nothing while its value stays the same, as when `page=1` becomes `page=oops`.
 */
export function watchUrl(callback: () => void): () => void {
  const stops = [searchSource().subscribe(callback), params.watch(callback), fragment.watch(callback)]
  return () => stops.forEach(stop => stop())
}
