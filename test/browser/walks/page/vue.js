import { paramsPlugin, useParam, useParamGroup } from 'liveparams/vue'
import { createApp, watch } from 'vue'
import { schema } from '../../routers/apps/schema.js'

/** Tells what a synchronous watcher sees, of two refs and a group together. */
export function mountVue(element, store, onSeen) {
  function setup() {
    const [q, page, all] = [useParam('q', schema.q), useParam('page', schema.page), useParamGroup(schema)]
    watch(() => ({ q: q.value, page: page.value, tab: all.tab }), onSeen, { flush: 'sync', immediate: true })
    return () => null
  }
  createApp({ setup }).use(paramsPlugin(store)).mount(element)
}
