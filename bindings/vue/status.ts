import { computed, reactive, toValue, type MaybeRefOrGetter } from 'vue'
import { statusOf } from '../../src/for-bindings.js'
import {
  groupHandle,
  paramHandle,
  type Codec,
  type Handle,
  type HandleOptions,
  type Schema,
  type Status,
} from '../../src/index.js'
import { useConnection } from './connection.js'
import { currentCodec, currentSchema } from './declaration.js'
import { useFollowed } from './followed.js'
import { skippingHydration } from './internals.js'

type GivenCodec = MaybeRefOrGetter<Codec<unknown> | undefined>

/**
 * Whether a param's write is still on its way, and what is wrong with its text in the URL, as a reactive object.
 * Declare it as `useParam`.
 */
export function useParamStatus(key: MaybeRefOrGetter<string>, codec?: GivenCodec, options?: HandleOptions): Status
/** The same for a record of params. Declare it as `useParamGroup`. */
export function useParamStatus(schema: MaybeRefOrGetter<Schema>, options?: HandleOptions): Status
export function useParamStatus(
  given: MaybeRefOrGetter<string | Schema>,
  second?: object,
  third?: HandleOptions,
): Status {
  const connection = useConnection(more => {
    const target = toValue(given)
    const handle: Handle<unknown, never> =
      typeof target === 'string'
        ? paramHandle(target, currentCodec(target, second as GivenCodec), { ...third, ...more })
        : groupHandle(currentSchema(target), { ...second, ...more })
    return statusOf(handle) as Handle<Status, unknown>
  })
  const status = useFollowed(connection)
  const issues = computed(() => status.value.issues)
  return reactive(skippingHydration({ issues, pending: computed(() => status.value.pending) }))
}
