import { params, searchSource } from 'liveparams'
import { fragment } from './fragment.js'

/** Calls back now and whenever any part of the URL, or a write on its way there, changes. */
export function watchUrl(callback: () => void): () => void {
  const stops = [searchSource().subscribe(callback), params.watch(callback), fragment.watch(callback)]
  return () => stops.forEach(stop => stop())
}
