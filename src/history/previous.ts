import { watchPage } from './watcher.js'

interface Entry {
  readonly index: number
  readonly url: string
  readonly sameDocument: boolean
}

type WithNavigation = { navigation?: { currentEntry?: Entry | null; entries(): Entry[] } }

/** Where Back leads, if that is known and is an entry of this document. */
export function previousAddress(): string | undefined {
  const { navigation } = window as WithNavigation
  if (!navigation?.currentEntry) return watchPage().trail?.at(-1)
  const previous = navigation.entries()[navigation.currentEntry.index - 1]
  return previous?.sameDocument ? previous.url : undefined
}
