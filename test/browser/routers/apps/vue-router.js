import { createParams, params } from 'liveparams'
import { paramsPlugin, useParam, useParamGroup } from 'liveparams/vue'
import { vueRouterSource } from 'liveparams/vue-router'
import { createApp, h, watch, watchEffect } from 'vue'
import { createRouter, createWebHashHistory, createWebHistory, RouterLink, RouterView, useRoute } from 'vue-router'
import { app, expose, LINKS, load, refuses } from './probe.js'
import { schema } from './schema.js'

const { hash, ownStore } = JSON.parse(process.env.VARIANT)

const page = name => ({
  setup() {
    const route = useRoute()
    const values = useParamGroup(schema)
    const copy = () => JSON.parse(JSON.stringify(values))
    const merge = (key, value) => router.push({ query: { ...route.query, [key]: value } })
    // A watcher sees all that a render does, and is where a page would fetch.
    watch(copy, seen => app.renders.push({ name, ...seen }), { immediate: true })
    watchEffect(() => Object.assign(app, { name, values: copy(), go: router.push, merge, routerQuery: route.query }))
    if (values.tab === 'old') void app.filters.setValue({ tab: 'new' }, { updateMode: 'replace' })
    const link = ([id, to]) => h('p', { id }, [h(RouterLink, { to }, () => to)])
    return () => h('main', { style: 'height: 5000px' }, Object.entries(LINKS).map(link))
  },
})

const router = createRouter({
  history: hash ? createWebHashHistory() : createWebHistory('/base'),
  routes: ['list', 'other', 'slow'].map(name => ({ path: `/${name}`, component: page(name) })),
  scrollBehavior: () => ({ top: 0 }),
})
router.beforeEach(async to => {
  if (to.path === '/slow') await load('slow')
  return !refuses(to.fullPath)
})

const source = vueRouterSource(router)
const store = ownStore ? createParams({ source }) : params
if (!ownStore) params.configure({ source })
expose(store)

const root = createApp({
  setup() {
    const number = useParam('page', schema.page)
    return () => [h('p', { id: 'header' }, number.value), h(RouterView)]
  },
})
if (ownStore) root.use(paramsPlugin(store))
root.use(router).mount('#app')
