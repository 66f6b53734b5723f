// All that the adapter uses of Next.js beyond its documented API, each with its reason.

declare const process: { env: { __NEXT_ROUTER_BASEPATH?: string } }

/**
 * Next.js keeps its running router here, of either kind, from just before it hydrates. The public way to the App Router
 * is a hook, and a source is no component.
 */
export const nextWindow = <Router>(): { router?: Router; version?: string } => (window as { next?: object }).next ?? {}

/** Known before any script runs. A move from one kind of router to the other loads a new document. */
export const isPagesRouter = (): boolean => !!document.getElementById('__NEXT_DATA__')

/** `usePathname` and `onRouterTransitionStart` leave the base path out, and nothing public gives it. */
export const withBasePath = (path: string): string => (process.env.__NEXT_ROUTER_BASEPATH ?? '') + path

// The App Router

/** The router follows Back and Forward only to an entry that has its mark. */
export const isAppRouterEntry = (): boolean => !!(history.state as { __NA?: boolean } | null)?.__NA

/** The entry's state for a history call that the router is to follow. It takes a call with its mark for its own. */
export const unmarkedState = (): object => ({ ...(history.state as object), __NA: undefined })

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

// The Pages Router

/** The router keeps these in the history entry, and uses them again on Back and Forward. */
export interface ChangeOptions {
  shallow?: boolean
  scroll?: boolean
  /** Is 0 where the router itself follows Back or Forward. */
  _h?: number
  /** Ours: tells which run of `getServerSideProps` a shallow entry was shown with. */
  liveparamsProps?: number
}

/** Private methods. Where one is missing, the adapter warns and goes on without it. */
export interface PagesRouterInternals {
  /** Every navigation goes through this. The router's events come too late for a write in the same handler. */
  change(method: 'pushState' | 'replaceState', url: string, as: string, options: ChangeOptions): Promise<boolean>
  /** Takes a navigation to the current address for a jump to its fragment, and so loads nothing for `revalidate`. */
  onlyAHashChange(as: string): boolean
}

/** What the router keeps in an entry. It tells whose navigation a history call belongs to, which no event does. */
export interface PagesEntry {
  /** The router follows Back and Forward only to an entry that has this mark. */
  __N?: boolean
  as?: string
  options?: ChangeOptions
}
