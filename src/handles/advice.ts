import { warnOfUnknownOptions } from '../codecs/unknown-options.js'

declare const process: { env: { NODE_ENV?: string } }

/** In development, warns of options that a write, a handle or a store would ignore. */
export function checkOptions(owner: 'write' | 'handle' | 'store', options: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const more = {
        write: [],
        handle: ['settled', 'keepOnBack', 'store', 'query', 'reuse'],
        store: ['source', 'onIssue', 'sortKeys', 'debug'],
      }
      warnOfUnknownOptions(`a ${owner}`, options, ['updateMode', 'debounce', 'revalidate', ...more[owner]])
    }
  } catch {
    // A page with no bundler has no `process`.
  }
}
