import { params } from 'liveparams'
import { useParam, useParamGroup } from 'liveparams/vue'
import { vueRouterSource } from 'liveparams/vue-router'
import { createPinia, defineStore } from 'pinia'
import { createApp, h, KeepAlive, onActivated, watch } from 'vue'
import { createRouter, createWebHistory, RouterView } from 'vue-router'
import { app, expose } from './probe.js'
import { schema } from './schema.js'

const useShared = defineStore('shared', () => ({ q: useParam('q', schema.q) }))

const page = name => ({
  setup() {
    const shared = useShared()
    const values = useParamGroup(schema)
    watch(values, ({ q }) => app.renders.push(`${name} ${q}`))
    onActivated(() => Object.assign(app, { name, shared, group: values }))
    return () => h('output', `${values.q}|${shared.q}`)
  },
})

const router = createRouter({
  history: createWebHistory(),
  routes: ['list', 'other'].map(name => ({ path: `/${name}`, component: page(name) })),
})
params.configure({ source: vueRouterSource(router) })
expose(params)
app.go = router.push

createApp(() => h(RouterView, null, ({ Component }) => h(KeepAlive, null, [Component])))
  .use(createPinia())
  .use(router)
  .mount('#app')
