import {
  assertInInjectionContext,
  computed,
  inject,
  Injector,
  isSignal,
  runInInjectionContext,
  untracked,
  type Signal,
} from '@angular/core'
import type { BindingOptions, Handle } from '../../src/index.js'
import { injectLife, type Life } from './life.js'
import type { InjectParamOptions, MaybeSignal } from './types.js'

/** A handle that follows its declaration, and its values as signals. */
export interface Connection<Value> {
  readonly injector: Injector
  readonly handle: Signal<Handle<Value, unknown>>
  readonly value: Signal<Value>
  /** The value with the pending writes in it, also under `settled`. */
  readonly latest: Signal<Value>
  readonly write: Life['write']
}

interface Declaration<Value> {
  /** The public function, for Angular's error about the injection context. */
  readonly caller: (...args: never[]) => unknown
  /** The key, codec or schema that `declare` reads. */
  readonly parts: readonly unknown[]
  readonly options: InjectParamOptions | undefined
  declare(options: BindingOptions): Handle<Value, never>
}

export const current = <T>(part: MaybeSignal<T>): T => (isSignal(part) ? (part() as T) : part)

function follow<Value>(life: Life, declare: Declaration<Value>['declare'], options: BindingOptions) {
  let last: Handle<Value, unknown> | undefined
  function declareOn(query?: string) {
    last = declare({ ...options, store: life.store, query, reuse: last }) as Handle<Value, unknown>
    return last
  }

  const handle = computed(() => declareOn())
  const value = computed(() => {
    life.changes()
    const standIn = life.standIn()
    return untracked((standIn === undefined ? handle() : declareOn(standIn)).getValue)
  })
  return { handle, value }
}

export function injectConnection<Value>({ caller, parts, options, declare }: Declaration<Value>): Connection<Value> {
  const { injector: givenInjector, store, ...handleOptions } = options ?? {}
  if (!givenInjector) assertInInjectionContext(caller)
  const injector = givenInjector ?? inject(Injector)
  const life = runInInjectionContext(injector, () => injectLife(store))

  const { handle, value } = follow(life, declare, handleOptions)
  const latest = handleOptions.settled ? follow(life, declare, { ...handleOptions, settled: false }).value : value
  // So that a bad declaration throws at its caller. An input has no value yet.
  if (!parts.some(isSignal)) untracked(handle)
  return { injector, handle, value, latest, write: life.write }
}
