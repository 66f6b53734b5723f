import { Observable } from 'rxjs'

/**
 * The values of a handle, or the snapshots of a store: the current one on subscription, then each change.
 * For the other direction, `stream.subscribe(handle.setValue)`.
 */
export function observe<T>(target: { watch(callback: (value: T) => void): () => void }): Observable<T> {
  return new Observable(subscriber => target.watch(value => subscriber.next(value)))
}
