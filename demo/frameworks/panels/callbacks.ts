import { params } from 'liveparams'
import { filters } from '../../catalogue/filters.js'
import type { PlainView } from '../plain-view.js'

export function withCallbacks({ box, slider, render }: PlainView) {
  const { watch, setValue } = params(filters)

  box.oninput = () => setValue({ q: box.value })
  slider.oninput = () => setValue({ maxPrice: +slider.value })

  return watch(render)
}
