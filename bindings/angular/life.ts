import { isPlatformServer } from '@angular/common'
import { DestroyRef, inject, PLATFORM_ID, type Signal } from '@angular/core'
import type { Params } from '../../src/index.js'
import { injectProvidedStore } from '../routers/angular/index.js'
import { injectIsOnPage } from '../routers/angular/page.js'
import { changesOf } from './changes.js'
import { detectEffects, writeUntracked } from './effects.js'

/** The life of one declaration: that of its injector, less the time for which the router shows another page. */
export interface Life {
  /** Left out for the default store. */
  readonly store: Params | undefined
  /** Changes whenever the store may have. */
  readonly changes: Signal<unknown>
  /** While the URL is not its own, the query to read in its place. */
  standIn(): string | undefined
  /** Every write is made in such a task. It is skipped while the URL is not its own. */
  write(task: () => void): void
}

export function injectLife(store = injectProvidedStore()): Life {
  const changes = changesOf(store)
  const isOnPage = injectIsOnPage()
  // On a server all requests share the default store, so a render neither reads, writes nor listens to it.
  let isListening = !!store || !isPlatformServer(inject(PLATFORM_ID))
  let lastQuery = ''
  const ownsUrl = () => isListening && isOnPage()

  if (isListening) {
    const stop = changes.listen(query => {
      if (isOnPage()) lastQuery = query
    })
    inject(DestroyRef).onDestroy(() => {
      isListening = false
      stop()
    })
  }
  detectEffects()

  return {
    store,
    changes: changes.count,
    standIn: () => (ownsUrl() ? undefined : lastQuery),
    write(task) {
      if (!ownsUrl()) return
      writeUntracked(() => {
        task()
        changes.catchUp()
      })
    },
  }
}
