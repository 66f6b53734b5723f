import type { UrlPart } from '../query/address.js'
import type { UpdateMode } from './source.js'
import { entryMark, type Page } from './watcher.js'

/** Documents from `srcdoc`, a blob or a data URL may change no more of their address than its fragment. */
const FIXED_ADDRESS = /^(about|blob|data):/

/** The page's URL. It asks `location` itself, so that it is right when the watcher's patch was bypassed or removed. */
export function readAddress(page: Page): string {
  const real = location.href
  const { standIn } = page
  if (standIn && standIn.real !== real) page.standIn = { real, url: standIn.url.replace(/#.*/s, '') + location.hash }
  return page.standIn?.url ?? real
}

/** `'undone'` is a call that the browser took, and another script's patch turned into nothing. */
export type Outcome = 'changed' | 'refused' | 'undone'

function callHistory(page: Page, url: string, updateMode: UpdateMode): Outcome {
  const before = location.href
  const mark = entryMark()
  page.writing = true
  try {
    history[`${updateMode}State`](history.state, '', url)
  } catch {
    // Past their ration Firefox and Safari throw, and Chromium says nothing. The URL tells in both cases.
  }
  page.observe()
  page.writing = false
  if (location.href !== before) return 'changed'
  return entryMark() === mark ? 'refused' : 'undone'
}

/** Puts a query into one part of the page's URL. */
export function writeAddress(page: Page, part: UrlPart, query: string, updateMode: UpdateMode): Outcome {
  // Browsers refuse a URL that lacks the page's `user:pass@`, which `location` hides and `document.URL` shows.
  const credentials = /^\w+:\/\/[^/]*@/.exec(globalThis.document?.URL)?.[0]
  const url = part(readAddress(page)).withQuery(query)
  const accepted = credentials ? url.replace(/^\w+:\/\/([^/]*@)?/, () => credentials) : url
  const outcome = page.standIn ? 'refused' : callHistory(page, accepted, updateMode)
  if (outcome !== 'refused' || !FIXED_ADDRESS.test(url)) return outcome
  page.standIn = { url, real: location.href }
  return 'changed'
}
