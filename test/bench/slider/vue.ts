import { createApp, h } from 'vue'
import { counters, KEYS } from './drive.ts'

/** Mounts one component per key. `useValue` gives the contender's ref. */
export function mountVue(useValue) {
  const Cell = {
    props: ['name'],
    setup({ name }) {
      const value = useValue(name)
      if (name === KEYS[0]) counters.set = next => (value.value = next)
      return () => (counters.renders++, h('output', value.value))
    },
  }
  createApp(() => KEYS.map(name => h(Cell, { name }))).mount('#app')
}
