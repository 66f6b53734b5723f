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
import { useDerived } from './use-derived.js'

/** Whether a param's write is still on its way, and what is wrong with its text in the URL. Declare it as `useParam`. */
export function useParamStatus(key: string, codec?: Codec<unknown>, options?: HandleOptions): Status
/** The same for a record of params. Declare it as `useParamGroup`. */
export function useParamStatus(schema: Schema, options?: HandleOptions): Status
export function useParamStatus(target: string | Schema, second?: object, third?: HandleOptions): Status {
  return useDerived<Handle<unknown, never>, Status>(
    all => (typeof target === 'string' ? paramHandle(target, second as Codec<unknown>, all) : groupHandle(target, all)),
    statusOf,
    typeof target === 'string' ? third : second,
  ).value
}
