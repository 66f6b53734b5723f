import { attempt, type Outcome } from '../common/attempt.js'
import { readApi, type Api } from './read-api.js'
import sample from './sample.json?raw'

interface Pasted {
  text: string
  saved: boolean
  /** Left out until the first text has been read. */
  api?: Outcome<Api>
}

// A document is too big for a URL. The tab's storage keeps it through a reload.
const STORAGE_KEY = 'liveparams-demo-openapi'

const listeners = new Set<() => void>()
let pasted: Pasted = { text: '', saved: true }
load(attempt(() => sessionStorage.getItem(STORAGE_KEY)).value ?? sample, true)

function show(change: Partial<Pasted>) {
  pasted = { ...pasted, ...change }
  listeners.forEach(listener => listener())
}

function load(text: string, saved: boolean) {
  const reading = readApi(text)
  if (!(reading instanceof Promise)) return show({ text, saved, api: reading })
  // The last form stays meanwhile, so that it does not flicker at each key.
  show({ text, saved })
  void reading.then(api => {
    if (pasted.text === text) show({ api })
  })
}

function save(text: string) {
  // If the new text does not fit, a reload must not bring back an older one.
  sessionStorage.removeItem(STORAGE_KEY)
  if (text !== sample) sessionStorage.setItem(STORAGE_KEY, text)
}

export const getPasted = () => pasted

export function paste(text = sample): void {
  load(text, !attempt(() => save(text)).error)
}

export function onPaste(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}
