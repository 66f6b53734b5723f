const PAGE_SIZE = 8

export interface Page<T> {
  items: T[]
  number: number
  last: number
}

/** A link may outlive its last page. It then shows the last one that there is. */
export function pageOf<T>(all: readonly T[], wanted: number): Page<T> {
  const last = Math.max(1, Math.ceil(all.length / PAGE_SIZE))
  const number = Math.min(wanted, last)
  return { items: all.slice((number - 1) * PAGE_SIZE, number * PAGE_SIZE), number, last }
}
