import { act, render } from '@testing-library/react'
import * as react from 'liveparams/react'
import { observe } from 'liveparams/rxjs'
import * as vue from 'liveparams/vue'
import { Fragment, StrictMode, useEffect, useLayoutEffect } from 'react'
import { map, merge, Subject } from 'rxjs'
import { createApp, nextTick, toRaw, watch } from 'vue'

// A driver mounts `params(...declaration)` in its binding. `act` runs a change and waits until the binding shows it.
// `mountAll` mounts one reader of several declarations, which shows them from the most eager observer there is.

const plainAct = async change => void (await change())

const callbacks = {
  name: 'callbacks',
  act: plainAct,
  mount(store, declaration, show) {
    const handle = store(...declaration)
    return { set: handle.setValue, unmount: handle.watch(show) }
  },
  mountAll(store, declarations, show) {
    const handles = declarations.map(declaration => store(...declaration))
    const stops = handles.map(handle => handle.watch(() => show(handles.map(each => each.getValue()))))
    return { sets: handles.map(handle => handle.setValue), unmount: () => stops.forEach(stop => stop()) }
  },
}

const rxjs = {
  name: 'RxJS',
  act: plainAct,
  mount(store, declaration, show) {
    const handle = store(...declaration)
    const input = new Subject()
    const subscription = observe(handle).subscribe(show)
    subscription.add(input.subscribe(handle.setValue))
    return { set: value => input.next(value), unmount: () => subscription.unsubscribe() }
  },
  // Not by `combineLatest`, which takes its sources one at a time: see rxjs.test.ts.
  mountAll(store, declarations, show) {
    const handles = declarations.map(declaration => store(...declaration))
    const all = merge(...handles.map(observe)).pipe(map(() => handles.map(handle => handle.getValue())))
    const subscription = all.subscribe(show)
    return { sets: handles.map(handle => handle.setValue), unmount: () => subscription.unsubscribe() }
  },
}

const isSingle = declaration => typeof declaration[0] === 'string'

const useDeclared = declaration => (isSingle(declaration) ? react.useParam : react.useParamGroup)(...declaration)

function renderIn(Mode, store, Probe) {
  return render(
    <Mode>
      <react.ParamsProvider store={store}>
        <Probe />
      </react.ParamsProvider>
    </Mode>,
  )
}

const reactIn = (name, Mode) => ({
  name,
  act: change => act(async () => void (await change())),
  mount(store, declaration, show) {
    let set
    let shown = {}
    const { unmount } = renderIn(Mode, store, function Probe() {
      const [value, setValue] = useDeclared(declaration)
      set = setValue
      // StrictMode runs an effect twice for one value.
      useEffect(() => void (Object.is(shown, value) || show((shown = value))), [value])
      return null
    })
    return { set, unmount }
  },
  mountAll(store, declarations, show) {
    let sets
    const { unmount } = renderIn(Mode, store, function Probe() {
      const states = declarations.map(useDeclared)
      sets = states.map(([, set]) => set)
      useLayoutEffect(() => void show(states.map(([value]) => value)))
      return null
    })
    return { sets, unmount }
  },
})

function useInVue(declaration) {
  if (isSingle(declaration)) {
    const state = vue.useParam(...declaration)
    return { read: () => toRaw(state.value), set: value => (state.value = value) }
  }
  const state = vue.useParamGroup(...declaration)
  return { read: () => ({ ...state }), set: value => Object.assign(state, value) }
}

function mountInVue(store, setUp) {
  let made
  const app = createApp({
    setup() {
      made = setUp()
      return () => null
    },
  })
  app.use(vue.paramsPlugin(store)).mount(document.createElement('div'))
  return { ...made, unmount: () => app.unmount() }
}

const vueDriver = {
  name: 'Vue',
  async act(change) {
    await change()
    await nextTick()
  },
  mount: (store, declaration, show) =>
    mountInVue(store, () => {
      const { read, set } = useInVue(declaration)
      watch(read, value => show(value), { immediate: true })
      return { set }
    }),
  mountAll: (store, declarations, show) =>
    mountInVue(store, () => {
      const states = declarations.map(useInVue)
      const readAll = () => states.map(({ read }) => read())
      watch(readAll, values => show(values), { immediate: true, flush: 'sync' })
      return { sets: states.map(({ set }) => set) }
    }),
}

export const drivers = [
  callbacks,
  reactIn('React', Fragment),
  reactIn('React in StrictMode', StrictMode),
  vueDriver,
  rxjs,
]
