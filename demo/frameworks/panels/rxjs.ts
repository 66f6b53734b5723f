import { params } from 'liveparams/rxjs'
import { fromEvent, map, merge } from 'rxjs'
import { filters } from '../../catalogue/filters.js'
import type { PlainView } from '../plain-view.js'

export function withRxjs({ box, slider, render }: PlainView) {
  const state = params(filters)

  const edits = merge(
    fromEvent(box, 'input').pipe(map(() => ({ q: box.value }))),
    fromEvent(slider, 'input').pipe(
      map(() => ({ maxPrice: +slider.value })),
    ),
  )

  const subscription = state.observe().subscribe(render)
  subscription.add(edits.subscribe(state.setValue))
  return subscription
}
