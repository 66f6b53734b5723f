/** A place for one value: a param, or a property inside one. `set` throws to refuse. */
export interface Slot {
  get(): unknown
  set(value: unknown): unknown
}

/** One property of the object in a slot. An object that loses its last property is "not set". */
export function propertyOf(parent: Slot, key: string): Slot {
  const entries = () => new Map(Object.entries(parent.get() ?? {}))
  return {
    get: () => entries().get(key),
    set(value) {
      const kept = [...entries().set(key, value)].filter(([, each]) => each !== undefined)
      return parent.set(kept.length ? Object.fromEntries(kept) : undefined)
    },
  }
}
