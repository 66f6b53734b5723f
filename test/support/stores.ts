import { createParams, memorySource } from 'liveparams'

export function inMemory(url = '/', options = {}) {
  const source = memorySource(url)
  return { source, params: createParams({ source, ...options }) }
}

/** Ends the synchronous run, so that the next write earns a history entry of its own. */
export const nextRun = () => Promise.resolve()

/** The values that a subscriber was called with. */
export function record(subscribe) {
  const seen = []
  subscribe(value => void seen.push(value))
  return seen
}

/** A source whose writes wait for a verdict, as a router's do. */
export function behindGuard(url = '/') {
  const memory = memorySource(url)
  const waiting = []
  const source = {
    ...memory,
    write: (query, options) => new Promise(resolve => waiting.push({ query, options, resolve })),
  }
  async function answer(allow) {
    const { query, options, resolve } = waiting.shift()
    resolve(allow && memory.write(query, options))
    for (let turn = 0; turn < 5; turn++) await nextRun()
  }
  return { memory, source, waiting, answer, params: createParams({ source }) }
}

export function countingListeners(source) {
  const { subscribe } = source
  const listeners = new Set()
  source.subscribe = listener => {
    const stop = subscribe(listener)
    listeners.add(listener)
    return () => listeners.delete(listener) && stop()
  }
  return Object.assign(source, { listeners: () => listeners.size })
}
