import { isPlatformServer, Location } from '@angular/common'
import {
  ApplicationInitStatus,
  DestroyRef,
  inject,
  InjectionToken,
  makeEnvironmentProviders,
  PLATFORM_ID,
  provideAppInitializer,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
} from '@angular/core'
import { Router } from '@angular/router'
import { setSource, storeOf } from '../../../src/for-bindings.js'
import { createParams, params, type Params, type Source } from '../../../src/index.js'
import { STORE } from '../../../src/handles/store-of.js'
import { dispose } from '../../../src/store/control.js'
import { createStore } from '../../../src/store/store.js'
import { detectEffects } from '../../angular/effects.js'
import { adapterFor } from '../adapter/adapter.js'
import { angularDriver, type Startup } from './driver.js'

/** The options of `provideParams`. */
export interface ProvideParamsOptions {
  /** The store to connect in the browser. The default store unless given. A server makes one for each request. */
  store?: Params
  /** `false` turns pacing off, for test suites. */
  pace?: boolean
}

/** What ties one app, or one request, to its router. */
interface Connection {
  readonly source: Source
  readonly startup: Startup
  readonly options: ProvideParamsOptions
  readonly onServer: boolean
  /** On a server, each is made when it is first asked for. The bare one brings none of `createParams` into a bundle. */
  requestParams?: Params
  bareRequestParams?: Params
}

const CONNECTION = /* @__PURE__ */ new InjectionToken<Connection>('liveparams')

function createConnection(options: ProvideParamsOptions): Connection {
  const router = inject(Router)
  const location = inject(Location)
  const startup: Startup = { phase: 'initializing' }
  const source = adapterFor(router, host => angularDriver(router, location, startup, host)).source(options)
  return { source, startup, options, onServer: isPlatformServer(inject(PLATFORM_ID)) }
}

/** A server's default store is shared by all its requests, so it is left alone. */
function connectStore() {
  const connection = inject(CONNECTION)
  const { source, options, onServer } = connection
  const store = storeOf(options.store)
  if (!onServer) setSource(store, source)
  detectEffects()
  inject(DestroyRef).onDestroy(() => {
    for (const own of [connection.requestParams, connection.bareRequestParams]) if (own) dispose(storeOf(own))
    // A later app may have taken the store over.
    if (store.settings.source === source) setSource(store, undefined)
  })
}

/** The router starts in the task in which the initializers end. One that has not by then, as in a test, never will. */
function watchStartup() {
  const { startup } = inject(CONNECTION)
  function end() {
    startup.phase = 'over'
  }
  inject(ApplicationInitStatus).donePromise.then(() => setTimeout(end), end)
}

/**
 * Reads and writes params through Angular's router. Resolvers run again for writes with `revalidate: true`.
 *
 * @example bootstrapApplication(App, { providers: [provideRouter(routes), provideParams()] })
 */
export function provideParams(options: ProvideParamsOptions = {}): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: CONNECTION, useFactory: () => createConnection(options) },
    provideEnvironmentInitializer(connectStore),
    provideAppInitializer(watchStartup),
  ])
}

/**
 * The app's store: in the browser the one that `provideParams` connected, and on a server the request's own.
 *
 * @example page = injectParams()('page', integer({ default: 1 }))
 */
export function injectParams(): Params {
  const connection = inject(CONNECTION, { optional: true })
  if (!connection) throw new Error("liveparams: injectParams() needs provideParams() among the app's providers")
  if (!connection.onServer) return connection.options.store ?? params
  connection.requestParams ??= createParams({ source: connection.source })
  return connection.requestParams
}

/** The same store for a signal. It is left out where that is the default one, and where there is no provider. */
export function injectProvidedStore(): Params | undefined {
  const connection = inject(CONNECTION, { optional: true })
  if (!connection?.onServer) return connection?.options.store
  connection.bareRequestParams ??= { [STORE]: createStore({ source: connection.source }) } as unknown as Params
  return connection.requestParams ?? connection.bareRequestParams
}
