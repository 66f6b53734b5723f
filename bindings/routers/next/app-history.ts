import type { UpdateMode } from '../../../src/history/source.js'

interface EntryState {
  /** The App Router's mark. */
  __NA?: boolean
  /** Ours, on an entry that has the last one's server components. Next.js drops it when it brings the entry's own. */
  liveparamsStale?: boolean
}

const entryState = () => (history.state ?? {}) as EntryState

export const isNextEntry = (): boolean => !!entryState().__NA
export const isStaleEntry = (): boolean => !!entryState().liveparamsStale

/**
 * Next patches the history in an effect that runs after the page's own, and misses any call before that. Its patch looks
 * for a mark in the state. The browser's method refuses a function as state, so this asks without changing anything.
 */
export function nextFollowsHistory(): boolean {
  let asked = false
  const probe = Object.defineProperty(() => {}, '__NA', {
    get() {
      asked = true
      return true
    },
  })
  try {
    history.replaceState(probe, '')
  } catch {
    // As intended.
  }
  return asked
}

/** Changes the URL in the way that the App Router follows. Says whether the browser took the call. */
export function changeUrl(path: string, updateMode: UpdateMode, awaitsServer: boolean): boolean {
  const before = location.href
  // Next follows a call only if the state lacks its mark, which it then adds.
  const state: EntryState = { ...entryState(), __NA: undefined }
  if (awaitsServer) state.liveparamsStale = true
  try {
    history[`${updateMode}State`](state, '', path)
  } catch {
    // Past their ration Firefox and Safari throw, and Chromium says nothing. The URL tells in both cases.
  }
  return location.href !== before
}
