import { untrack } from 'svelte'
import { SvelteMap } from 'svelte/reactivity'

export interface Box<T> {
  get(): T | undefined
  set(value: T | undefined): void
}

/** What `$state.raw` is, for code that Svelte does not compile. */
export function createBox<T>(): Box<T> {
  const map = new SvelteMap<'value', T | undefined>()
  return {
    get: () => map.get('value'),
    // Untracked, since Svelte otherwise refuses a change in the middle of a render, as on the blur of a removed field.
    set: value => void untrack(() => map.set('value', value)),
  }
}
