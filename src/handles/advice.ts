import type { Param } from '../codecs/param.js'
import { ParamError } from '../codecs/problems.js'
import { warnOfUnknownOptions } from '../codecs/unknown-options.js'

declare const process: { env: { NODE_ENV?: string } }

/** In development, warns of options that a write, a handle or a store would ignore. */
export function checkOptions(owner: 'write' | 'handle' | 'store', options: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const more = { write: [], handle: ['settled', 'store', 'query', 'reuse'], store: ['source', 'onIssue'] }
      warnOfUnknownOptions(`a ${owner}`, options, ['updateMode', 'debounce', 'revalidate', ...more[owner]])
    }
  } catch {
    // A page with no bundler has no `process`.
  }
}

/** `param.write`. In development, its error says what a field should use instead of a setter. */
export function writeWithAdvice(param: Param, value: unknown): string {
  try {
    return param.write(value)
  } catch (error) {
    try {
      if (process.env.NODE_ENV !== 'production' && error instanceof ParamError) {
        error.message += '. For text that a person types, use useParamField or bindForm, which keep refused text.'
      }
    } catch {
      // A page with no bundler has no `process`.
    }
    throw error
  }
}
