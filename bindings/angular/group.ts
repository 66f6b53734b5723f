import { computed, untracked, type WritableSignal } from '@angular/core'
import { allowingFormText } from '../../src/for-bindings.js'
import { groupHandle, type Schema, type Values } from '../../src/index.js'
import { current, injectConnection } from './connection.js'
import { trackOwnObjects } from './own-objects.js'
import type { InjectParamOptions, MaybeSignal } from './types.js'
import { writable } from './writable.js'

type AnyValues = Record<string, unknown>

/** An object may have been changed in place, so whether that differs is left to the store. */
function differences(given: AnyValues, old: AnyValues): AnyValues {
  const differs = ([key, value]: [string, unknown]) => Object(value) === value || value !== old[key] || !(key in old)
  return Object.fromEntries(Object.entries(given).filter(differs))
}

/**
 * A record of params as one writable signal, fit for a signal form. Of a value that is set only what differs is written,
 * so `resets` hold. The schema may be a signal.
 *
 * @example filters = injectParamGroup({ q: string({ default: '' }), page: integer({ default: 1 }) })
 */
export function injectParamGroup<S extends Schema>(
  schema: MaybeSignal<S>,
  options?: InjectParamOptions,
): WritableSignal<Values<S>> {
  const { handle, value, latest, write } = injectConnection<AnyValues>({
    caller: injectParamGroup,
    parts: [schema],
    options,
    declare: more => groupHandle(current(schema), more),
  })
  const own = trackOwnObjects()

  function set(given: AnyValues | null | undefined) {
    write(() => {
      const { getValue, setValue } = handle()
      if (!given || typeof given !== 'object') return void setValue(given)
      const old = getValue()
      // As an updater, since what that passes on unchanged does not count as set.
      void allowingFormText(patch => setValue(() => patch), differences(given, latest()))
      const stored = getValue()
      for (const key of Object.keys(given)) own.note(given[key], old[key], stored[key])
    })
  }

  /** Its properties write when they are assigned, as `[(ngModel)]="filters().q"` does, which would else be lost. */
  function assignable(stored: AnyValues): AnyValues {
    const values = {}
    for (const key of Object.keys(stored)) {
      let known = own.of(stored[key])
      function assign(given: unknown) {
        set({ [key]: given })
        known = own.of(untracked(latest)[key])
      }
      Object.defineProperty(values, key, { enumerable: true, get: () => known, set: assign })
    }
    return values
  }

  const shown = computed(() => assignable(value()))
  const forUpdates = computed(() => assignable(latest()))
  return writable(shown, set, forUpdates) as WritableSignal<Values<S>>
}
