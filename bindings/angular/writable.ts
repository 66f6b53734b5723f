import { computed, untracked, type Signal, type WritableSignal } from '@angular/core'

/** Gives a computed signal a setter. Two-way bindings and signal forms take it as any other writable signal. */
export function writable<T>(read: Signal<T>, set: (value: T) => void, latest = read): WritableSignal<T> {
  const view = computed(read)
  return Object.assign(computed(read), {
    set,
    update: (change: (value: T) => T) => set(change(untracked(latest))),
    asReadonly: () => view,
  }) as WritableSignal<T>
}
