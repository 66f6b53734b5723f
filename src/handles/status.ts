import type { Issue } from '../codecs/problems.js'
import { sameData } from '../codecs/same-data.js'
import { visitOf } from '../store/visit.js'
import { derive, type Derived, type Memory } from './derive.js'
import { originOf } from './origin.js'
import type { Handle } from './types.js'

/** How a handle's params stand. It is the same object until one of its members changes. */
export interface Status {
  /** Why the URL's text was not accepted. Empty if it was. */
  readonly issues: readonly Issue[]
  /** True from a write until the URL shows it and, with `revalidate`, until the router has its new data. */
  readonly pending: boolean
}

const AT_REST: Status = { issues: [], pending: false }
const PENDING: Status = { issues: [], pending: true }

export function statusOf<Value, Input>(handle: Handle<Value, Input>, memory: Memory<Status> = {}): Derived<Status> {
  const { store, shape, options } = originOf(handle)
  const owns = (key: string) => shape.params.some(param => param.owns(key))

  function isPending(): boolean {
    const isLoading = store.source().loading?.()
    const loadingKeys = (isLoading && visitOf(store.place().entry).revalidatedKeys) || []
    return [...store.writes.pending.keys(), ...loadingKeys].some(owns)
  }

  return derive(handle, () => {
    const issues = handle.getIssues()
    const pending = options.query === undefined && isPending()
    if (!issues.length) return pending ? PENDING : AT_REST
    if (!memory.last || !sameData(memory.last, { issues, pending })) memory.last = { issues, pending }
    return memory.last
  })
}

/** Calls back with a handle's status now and after each change of it. Returns the function that unsubscribes. */
export const watchStatus = <Value, Input>(
  handle: Handle<Value, Input>,
  callback: (status: Status) => void,
): (() => void) => statusOf(handle).watch(callback)
