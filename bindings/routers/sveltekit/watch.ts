import { onDestroy, untrack } from 'svelte'
import { toStore } from 'svelte/store'

/** What `$effect.pre` is, for code that Svelte does not compile: calls back now and on each change, ahead of the page. */
export function watch<T>(read: () => T, callback: (value: T) => void): void {
  onDestroy(toStore(read).subscribe(value => untrack(() => callback(value))))
}
