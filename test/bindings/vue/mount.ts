import { memorySource, params } from 'liveparams'
import { onTestFinished } from 'vitest'
import { createApp } from 'vue'
import { countingListeners } from '../../support/stores.ts'

export function at(url) {
  const source = countingListeners(memorySource(url))
  params.configure({ source })
  return source
}

export function mount(component, ...plugins) {
  const element = document.body.appendChild(document.createElement('div'))
  const app = createApp(component)
  for (const plugin of plugins) app.use(plugin)
  app.mount(element)
  onTestFinished(() => {
    app.unmount()
    element.remove()
  })
  return element
}

/** What a composable returns inside a mounted component. */
export function use(composable) {
  let result
  mount({ setup: () => ((result = composable()), () => null) })
  return result
}
