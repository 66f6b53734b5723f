import type { Param } from '../codecs/param.js'
import { ParamError } from '../codecs/problems.js'

declare const process: { env: { NODE_ENV?: string } }

/** `param.write`. In development, its error says what a field should use instead of a setter. */
export function writeWithAdvice(param: Param, value: unknown): string {
  try {
    return param.write(value)
  } catch (error) {
    try {
      if (process.env.NODE_ENV !== 'production' && error instanceof ParamError) {
        error.message +=
          '. For text that a person types, use a field, which keeps refused text: useParamField in React, Vue and ' +
          'Svelte, injectParamField in Angular, or bindForm.'
      }
    } catch {
      // A page with no bundler has no `process`.
    }
    throw error
  }
}
