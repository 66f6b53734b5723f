import { attempt } from '../common/attempt.js'
import { readApi } from './read-api.js'
import sample from './sample.json?raw'

// A document is too big for a URL. The tab's storage keeps it through a reload.
const STORAGE_KEY = 'liveparams-demo-openapi'

const listeners = new Set<() => void>()
const load = (text: string, saved: boolean) => ({ text, saved, api: readApi(text) })
let pasted = load(attempt(() => sessionStorage.getItem(STORAGE_KEY)).value ?? sample, true)

function save(text: string) {
  // If the new text does not fit, a reload must not bring back an older one.
  sessionStorage.removeItem(STORAGE_KEY)
  if (text !== sample) sessionStorage.setItem(STORAGE_KEY, text)
}

export const getPasted = () => pasted

export function paste(text = sample): void {
  pasted = load(text, !attempt(() => save(text)).error)
  listeners.forEach(listener => listener())
}

export function onPaste(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}
