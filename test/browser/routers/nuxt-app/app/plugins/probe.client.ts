import { keepAcrossRoutes, params } from 'liveparams'
import { app, expose } from '../../../apps/probe.js'

export default defineNuxtPlugin(nuxtApp => {
  if (isAlone()) return
  expose(params)
  Object.assign(app, { go: useRouter().push, fetches: [], arrivals: [], awaitsBlocker: true })
  // The suite waits for this to be false.
  onNuxtReady(() => Object.assign(app, { awaitsBlocker: false, search: () => useSearch(nuxtApp.$pinia) }))

  app.keep = key => keepAcrossRoutes(params(key))

  const early = useParam('early')
  if (early.value === 'old') early.value = 'new'
})
