import { array, integer, params, string } from 'liveparams'
import { paramsPlugin, useParam, useParamGroup } from 'liveparams/vue'
import { computed, createApp, createSSRApp, h, KeepAlive, ref, vModelText, watch, withDirectives } from 'vue'

/** The values that each case's component saw, in order. */
export const commits = []

const field = model =>
  withDirectives(h('input', { 'onUpdate:modelValue': text => (model.value = text) }), [[vModelText, model.value]])

const Caret = {
  setup() {
    const q = useParam('q', string({ default: '' }), { debounce: 50 })
    return () => field(q)
  },
}

const Search = {
  setup() {
    const search = useParamGroup({ q: string({ default: '' }), p: integer({ default: 1 }) }, { debounce: 300 })
    const q = computed({ get: () => search.q, set: q => Object.assign(search, { q, p: 1 }) })
    return () => field(q)
  },
}

const Page = {
  setup() {
    const page = useParam('p', integer({ default: 1 }))
    const filters = useParamGroup({ tag: array(string(), { default: [] }) })
    watch(page, value => commits.push(value), { immediate: true })
    globalThis.setPage = value => (page.value = value)
    return () => h('output', `${page.value}:${filters.tag}`)
  },
}

const Hiding = {
  setup() {
    const shown = ref(true)
    return () => [
      h('button', { onClick: () => (shown.value = !shown.value) }, shown.value ? 'hide' : 'show'),
      h(KeepAlive, null, () => (shown.value ? h(Page) : null)),
    ]
  },
}

const cases = { caret: Caret, search: Search, page: Page, hiding: Hiding }

/** The path names the case and its flags, as in `/page/hydrate/store`. */
export function app(path, store = params) {
  const [, name, ...flags] = path.split('/')
  const created = (flags.includes('hydrate') ? createSSRApp : createApp)(cases[name])
  return flags.includes('store') ? created.use(paramsPlugin(store)) : created
}
