import type { Injector, Signal } from '@angular/core'
import type { HandleOptions, Params } from '../../src/index.js'

/** A part of a declaration. As a signal, such as an input or a `computed`, it is followed. */
export type MaybeSignal<T> = T | Signal<T>

/** The options of `injectParam` and its siblings. */
export interface InjectParamOptions extends HandleOptions {
  /** For a call outside an injection context. The signal lives as long as this injector. */
  injector?: Injector
  /** The store to use, if not the app's. */
  store?: Params
}
