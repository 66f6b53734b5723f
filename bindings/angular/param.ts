import { computed, type WritableSignal } from '@angular/core'
import { allowingFormText } from '../../src/for-bindings.js'
import { paramHandle, type Codec } from '../../src/index.js'
import { current, injectConnection } from './connection.js'
import { trackOwnObjects } from './own-objects.js'
import type { CodecSlip, KeySlip } from './slips.js'
import type { InjectParamOptions, MaybeSignal } from './types.js'
import { writable } from './writable.js'

/**
 * One param of the URL as a writable signal, fit for `[(ngModel)]`. Without a codec it is text. The key and the codec may
 * be signals, as in `computed(() => integer({ default: this.size() }))`.
 *
 * @example page = injectParam('page', integer({ default: 1 }))
 */
export function injectParam<T = string | undefined, Key = string, Given = undefined>(
  key: MaybeSignal<string> | KeySlip<Key>,
  codec?: MaybeSignal<Codec<T>> | CodecSlip<Given>,
  options?: InjectParamOptions,
): WritableSignal<NoInfer<T>> {
  const name = () => current(key) as string
  const { handle, value, latest, write } = injectConnection({
    caller: injectParam,
    parts: [key, codec],
    options,
    declare: more => paramHandle(name(), current(codec) as Codec<T> | undefined, more),
  })
  const own = trackOwnObjects()

  function set(given: T) {
    write(() => {
      const { getValue, setValue } = handle()
      const old = getValue()
      void allowingFormText(setValue, given)
      own.note(given, old, getValue())
    })
  }

  const withOwn = (stored: () => T) => computed(() => own.of(stored()))
  return writable(withOwn(value), set, withOwn(latest))
}
