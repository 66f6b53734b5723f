import { guarded } from './guarded.js'
import type { Budget } from './pacing.js'

/**
 * What all copies of the library on a page share. Other releases read it too: fields may be added, never changed.
 */
export interface Page extends Budget {
  /** Replaced whenever anyone but us moves to another history entry. */
  entry: object
  /** Whether Back or Forward led to the address. */
  traversed?: boolean
  /** True during our own history calls. */
  writing?: boolean
  /** In a document whose address cannot change: the URL that it would have, and the real one. */
  standIn?: { url: string; real: string }
  /** The addresses that Back leads through, as far as they are known. For where there is no Navigation API to ask. */
  trail?: string[]
  readonly listeners: Set<() => void>
  /** Catches up with the browser. `moved` is the caller's guess, for where there is no Navigation API to ask. */
  observe(moved?: boolean): void
}

const PAGE = Symbol.for('liveparams.page')

/** The page's one watcher, started on first use. */
export function watchPage(): Page {
  const holder = history as { [PAGE]?: Page }
  holder[PAGE] ??= startWatching()
  return holder[PAGE]
}

export function notifyPage(page: Page, moved?: boolean): void {
  page.observe(moved)
  if (!page.writing) page.listeners.forEach(guarded)
}

type WithNavigation = { navigation?: EventTarget & { currentEntry?: { key: string } | null } }

/** Differs after a history call that the browser took, as far as the browser lets us tell. */
export const entryMark = (): unknown => (window as WithNavigation).navigation?.currentEntry ?? history.length

function startWatching(): Page {
  const { navigation } = window as WithNavigation
  let seenKey: string | undefined
  let seenUrl: string | undefined
  let seenLength = history.length
  let lastMove: string | undefined

  /** With no Navigation API, a link to a fragment fires `popstate` too. It usually makes the history longer. */
  function isTraversal(): boolean {
    if (navigation?.currentEntry) return lastMove === 'traverse'
    return window.event?.type === 'popstate' && history.length === seenLength
  }

  const trail: string[] = []
  const page: Page = {
    trail,
    entry: {},
    fullAt: 0,
    listeners: new Set(),
    observe(moved = location.href !== seenUrl) {
      const key = navigation?.currentEntry?.key
      const isNewEntry = key ? key !== seenKey : moved
      if (!page.writing && isNewEntry) page.entry = {}
      if (!page.writing && (isNewEntry || location.href !== seenUrl)) page.traversed = isTraversal()
      seenLength = history.length
      seenKey = key
      seenUrl = location.href
    },
  }

  // The instance is patched and `this` is ignored, because TanStack Router calls these methods with none.
  for (const method of ['pushState', 'replaceState'] as const) {
    const original = history[method]
    history[method] = (...args) => {
      const from = location.href
      original.apply(history, args)
      if (method === 'pushState') trail.push(from)
      notifyPage(page, method === 'pushState')
    }
  }
  window.addEventListener('popstate', ({ isTrusted }) => {
    if (isTrusted && trail.pop() !== location.href) trail.length = 0
  })
  const notify = () => notifyPage(page)
  // One that a script fires, as single-spa does after each history call, is a move only if the address has changed.
  window.addEventListener('popstate', event => notifyPage(page, event.isTrusted || undefined))
  window.addEventListener('hashchange', notify)
  // The back-forward cache would keep a debounce's timer, and let the write land on the way back.
  window.addEventListener('pagehide', () => {
    page.entry = {}
    notify()
  })
  navigation?.addEventListener('navigate', event => {
    lastMove = (event as { navigationType?: string }).navigationType
  })
  navigation?.addEventListener('currententrychange', notify)
  return page
}
