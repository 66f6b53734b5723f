import { defineNuxtPlugin, useRuntimeConfig, type NuxtApp } from '#app'
import { getCurrentInstance, getCurrentScope, shallowRef } from 'vue'
import { createParams, memorySource, params } from '../../../src/index.js'
import { setHost, type Provided } from '../../vue/provided.js'
import { apps, currentApp } from './apps.js'
import { browserSource } from './browser-source.js'
import { trackDestination } from './destination.js'
import { isPrerendered } from './internals.js'
import { aboutPage } from './page.js'
import { nuxtRouter, type NuxtRouter } from './router.js'

function onServer(nuxtApp: NuxtApp, url: string): () => Provided {
  const source = memorySource(useRuntimeConfig().app.baseURL.replace(/\/$/, '') + url)
  const { query } = source.read()
  nuxtApp.payload.liveparams = query
  const store = createParams({ source })
  // A prerendered page is for every query, so its HTML shows no write either.
  const standIn = isPrerendered(nuxtApp) ? () => query : undefined
  return () => ({ store, query, standIn })
}

function inBrowser(nuxtApp: NuxtApp, router: NuxtRouter): () => Provided {
  const source = browserSource(nuxtApp, router)
  params.configure({ source })

  const rendered = nuxtApp.payload.liveparams
  const isForThisUrl = !isPrerendered(nuxtApp) && rendered === source.read().query
  const standInQuery = shallowRef(isForThisUrl ? undefined : rendered)
  // Not as each component is mounted: until this hook `useAsyncData` answers a change with the server's data.
  nuxtApp.hook('app:suspense:resolve', () => {
    standInQuery.value = undefined
  })

  return () => ({
    store: params,
    query: rendered ?? '',
    standIn: nuxtApp.isHydrating ? () => standInQuery.value : undefined,
  })
}

const provideForCurrentApp = () => currentApp()?.provide()

export default defineNuxtPlugin({
  name: 'liveparams',
  setup(nuxtApp) {
    const { ssrContext } = nuxtApp
    const router = nuxtRouter()
    const provide = ssrContext ? onServer(nuxtApp, ssrContext.url) : inBrowser(nuxtApp, router)
    const isPrerendering = !!ssrContext && isPrerendered(nuxtApp)
    const destination = trackDestination(router, !isPrerendering)

    // A component or a Pinia store that is set up while middleware runs has a scope of its own, and outlives it.
    const appScope = getCurrentScope()
    const mayBeMiddleware = () => !getCurrentInstance() && (getCurrentScope() ?? appScope) === appScope

    apps.set(nuxtApp, {
      approach: destination.approach,
      provide: () => (mayBeMiddleware() && destination.provide()) || { ...provide(), ...aboutPage(router) },
    })
    setHost(provideForCurrentApp)
  },
})
