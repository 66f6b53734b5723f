import { statusOf } from '../../src/for-bindings.js'
import { groupHandle, paramHandle } from '../../src/index.js'
import type { Codec, Handle, HandleOptions, Schema, Status } from '../../src/index.js'
import { connect } from './connection.js'

/**
 * Whether a write is still on its way, and what is wrong with the text in the URL, as a reactive object. Declare it as
 * `useParam` or as `useParamGroup`.
 */
export function useParamStatus<Target extends string | Schema>(
  target: Target,
  ...rest: Target extends string ? [codec?: Codec<unknown>, options?: HandleOptions] : [options?: HandleOptions]
): Status {
  const [second, third] = rest as [object?, HandleOptions?]
  const { follow } = connect(provided => {
    const handle: Handle<unknown, never> =
      typeof target === 'string'
        ? paramHandle(target, second as Codec<unknown>, { ...third, ...provided })
        : groupHandle(target as Schema, { ...second, ...provided })
    return statusOf(handle)
  })
  const pending = follow(status => status.pending)
  const issues = follow(status => status.issues)
  return {
    get pending() {
      return pending()
    },
    get issues() {
      return issues()
    },
  }
}
