import { flushSync } from 'svelte'
import { keepsContract } from '../contract.ts'
import { component, show } from './components.ts'

const Reader = await component(`
  const params = props.declarations.map(declaration => {
    if (typeof declaration[0] === 'string') {
      const param = useParam(...declaration)
      return { get: () => param.current, set: value => (param.current = value) }
    }
    const group = useParamGroup(...declaration)
    return { get: () => ({ ...group }), set: values => Object.assign(group, values) }
  })
  export const sets = params.map(param => param.set)
  $effect.pre(() => props.show($state.snapshot(params.map(param => param.get()))))
`)

function mountAll(store, declarations, showAll) {
  const { instance, remove } = show(Reader, { store, declarations, show: showAll })
  return { sets: instance.sets, unmount: remove }
}

keepsContract([
  {
    name: 'Svelte',
    async act(change) {
      await change()
      flushSync()
    },
    mountAll,
    mount(store, declaration, showOne) {
      const { sets, unmount } = mountAll(store, [declaration], ([value]) => showOne(value))
      return { set: sets[0], unmount }
    },
  },
])
