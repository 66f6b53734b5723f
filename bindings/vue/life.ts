import {
  computed,
  onActivated,
  onDeactivated,
  onScopeDispose,
  shallowRef,
  triggerRef,
  watch,
  type ComponentInternalInstance,
  type ComputedRef,
} from 'vue'
import { asOneChange, trackHiding } from './internals.js'
import { untracked } from './untracked.js'

/**
 * - `awake`: follows the URL.
 * - `asleep`: KeepAlive has put its page away.
 * - `ended`: its scope has stopped.
 */
type Stage = 'awake' | 'asleep' | 'ended'

/** The life of one composable: that of its effect scope, less the time for which its page is hidden. */
export interface Life {
  /** Whether it is to listen to the store. Reactive. */
  listens(): boolean
  /** Whether the URL is its own page's, and so may be written. */
  isShown(): boolean
  /** Ends the sleep of a page that is back. Its watchers and its render come before `onActivated`. */
  wakeIfShown(): void
  /** The same, for a caller that sees to the catching up. */
  resumeIfShown(): void
  /** Gives what `read` does, but keeps the last result while the page is hidden. */
  whileShown<T>(read: () => T): () => T
  /** To be called when what such a `read` gives may have changed. */
  changed(): void
}

/** `catchUp` is called as it wakes, before any watcher. A page that `isLeaving` counts as hidden. */
export function useLife(owner: ComponentInternalInstance | null, catchUp: () => void, isLeaving?: () => boolean): Life {
  const stage = shallowRef<Stage>('awake')
  const isPutAway = trackHiding(owner)
  const isHidden = isPutAway && isLeaving ? () => isPutAway() || isLeaving() : (isPutAway ?? isLeaving)
  const views: ComputedRef<unknown>[] = []
  const changes = shallowRef()

  function moveTo(next: Stage) {
    if (stage.value !== 'ended') stage.value = next
  }

  function wake() {
    if (stage.value !== 'asleep') return
    asOneChange(() => {
      moveTo('awake')
      catchUp()
    })
  }

  const isBack = () => stage.value === 'asleep' && isHidden && !isHidden()

  function wakeIfShown() {
    if (isBack()) wake()
  }

  function whileShown<T>(read: () => T): () => T {
    if (!isHidden) return read
    let last: { value: T } | undefined
    // The store tells of the next route before KeepAlive has hidden this page. A computed is asked only when the page's
    // watchers are due, which is after that, and leaves them alone if its answer is the same.
    const view = computed(() => {
      const isAway = stage.value === 'asleep' || isHidden()
      if (!isAway || !last) last = { value: read() }
      return last.value
    })
    views.push(view)
    return () => {
      untracked(wakeIfShown)
      return view.value
    }
  }

  onScopeDispose(() => moveTo('ended'), true)
  if (owner) {
    onActivated(wake)
    onDeactivated(() => moveTo('asleep'))
  }
  // So that a value which nothing renders or watches is also kept as it last was.
  if (isHidden) watch([changes, isHidden], () => views.forEach(view => view.value))

  return {
    listens: () => stage.value === 'awake',
    isShown: () => stage.value !== 'ended' && !isHidden?.(),
    wakeIfShown,
    resumeIfShown() {
      if (isBack()) moveTo('awake')
    },
    whileShown,
    changed: () => triggerRef(changes),
  }
}
