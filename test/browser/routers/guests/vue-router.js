import { params } from 'liveparams'
import { useParam } from 'liveparams/vue'
import { vueRouterSource } from 'liveparams/vue-router'
import { createApp, h } from 'vue'
import { createRouter, createWebHistory, RouterView } from 'vue-router'
import { hasAdapter, LINKS, log, REDIRECT } from './shared.js'

function go(url, options) {
  const { path, query, hash } = router.resolve(url)
  void router.push({ path, query, hash, ...options })
}

const page = name => ({
  setup() {
    const q = useParam('q')
    return () => [
      h('h1', name),
      h('input', { id: 'q', value: q.value, onInput: event => (q.value = event.target.value) }),
      Object.entries(LINKS).map(([id, link]) => h('button', { id, onClick: () => go(...link) }, id)),
      h('a', { id: 'anchor', href: '#end' }, 'anchor'),
      h('p', { id: 'end', style: 'margin-top: 3000px' }),
    ]
  },
})

const router = createRouter({
  history: createWebHistory(),
  routes: [
    ...['list', 'other', 'locked', 'broken'].map(name => ({ path: `/${name}`, component: page(name) })),
    { path: '/moved', redirect: REDIRECT },
  ],
  scrollBehavior: (to, _, saved) => saved ?? (to.hash === '#end' ? { el: to.hash } : { top: 0 }),
})
router.beforeEach(to => {
  log.push(`guard ${to.fullPath}`)
  if (to.path === '/broken') throw new Error('broken')
  return to.path !== '/locked'
})
if (hasAdapter) params.configure({ source: vueRouterSource(router) })
window.params = params
createApp(RouterView).use(router).mount('#app')
