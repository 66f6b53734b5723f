import { act, render } from '@testing-library/react'
import * as react from 'liveparams/react'
import { observe } from 'liveparams/rxjs'
import * as vue from 'liveparams/vue'
import { Fragment, StrictMode, useEffect } from 'react'
import { Subject } from 'rxjs'
import { createApp, nextTick, toRaw, watch } from 'vue'

// A driver mounts `params(...declaration)` in its binding. `act` runs a change and waits until the binding shows it.

const plainAct = async change => void (await change())

const callbacks = {
  name: 'callbacks',
  act: plainAct,
  mount(store, declaration, show) {
    const handle = store(...declaration)
    return { set: handle.setValue, unmount: handle.watch(show) }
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
}

const reactIn = (name, Mode) => ({
  name,
  act: change => act(async () => void (await change())),
  mount(store, declaration, show) {
    const useDeclared = typeof declaration[0] === 'string' ? react.useParam : react.useParamGroup
    let set
    let shown = {}
    function Probe() {
      const [value, setValue] = useDeclared(...declaration)
      set = setValue
      // StrictMode runs an effect twice for one value.
      useEffect(() => void (Object.is(shown, value) || show((shown = value))), [value])
      return null
    }
    const { unmount } = render(
      <Mode>
        <react.ParamsProvider store={store}>
          <Probe />
        </react.ParamsProvider>
      </Mode>,
    )
    return { set, unmount }
  },
})

const vueDriver = {
  name: 'Vue',
  async act(change) {
    await change()
    await nextTick()
  },
  mount(store, declaration, show) {
    let set
    const app = createApp({
      setup() {
        const isSingle = typeof declaration[0] === 'string'
        const state = (isSingle ? vue.useParam : vue.useParamGroup)(...declaration)
        const read = () => (isSingle ? toRaw(state.value) : { ...state })
        watch(read, value => show(value), { immediate: true })
        set = value => Object.assign(state, isSingle ? { value } : value)
        return () => null
      },
    })
    app.use(vue.paramsPlugin(store)).mount(document.createElement('div'))
    return { set, unmount: () => app.unmount() }
  },
}

export const drivers = [
  callbacks,
  reactIn('React', Fragment),
  reactIn('React in StrictMode', StrictMode),
  vueDriver,
  rxjs,
]
