import type { GroupHandle, Patch, WriteOptions } from 'liveparams'
import { create, find } from '../common/dom.js'
import { SORTS, TOP_PRICE, type filters, type Filters } from './filters.js'
import { CATEGORIES } from './products.js'
import { capitalize, formatPrice } from './wording.js'

type Narrow = (patch: Patch<Filters>, options?: WriteOptions) => void

/** Wires a control to the URL, and returns the function that shows the URL's values in it. */
type Control = (narrow: Narrow) => (values: Filters) => void

const searchBox: Control = narrow => {
  const input = find('#q', HTMLInputElement)
  // The results follow each key. The URL waits for a pause, so Back undoes a word and not a letter.
  input.addEventListener('input', () => narrow({ q: input.value }, { debounce: 300 }))
  return ({ q }) => {
    if (input.value !== q) input.value = q
  }
}

const categoryBoxes: Control = narrow => {
  const boxes = CATEGORIES.map(name => ({ name, input: create('input', { type: 'checkbox', value: name }) }))
  const group = find('#categories', HTMLElement)
  group.append(...boxes.map(({ name, input }) => create('label', { className: 'check' }, input, capitalize(name))))
  group.addEventListener('change', () =>
    narrow({ category: boxes.filter(box => box.input.checked).map(box => box.name) }),
  )
  return ({ category }) => boxes.forEach(({ name, input }) => (input.checked = category.includes(name)))
}

const priceSlider: Control = narrow => {
  const slider = Object.assign(find('#max-price', HTMLInputElement), { max: TOP_PRICE, step: 5 })
  const limit = find('#price-limit', HTMLElement)
  let dragging = false
  // A drag is one history entry. The store paces its writes, so there is no need to throttle them.
  slider.addEventListener('input', () => {
    narrow({ maxPrice: slider.valueAsNumber }, { updateMode: dragging ? 'replace' : 'push' })
    dragging = true
  })
  for (const type of ['change', 'pointerup']) slider.addEventListener(type, () => (dragging = false))
  return ({ maxPrice }) => {
    slider.valueAsNumber = maxPrice
    limit.textContent = slider.ariaValueText = formatPrice(maxPrice)
  }
}

const stockSwitch: Control = narrow => {
  const input = find('#in-stock', HTMLInputElement)
  input.addEventListener('change', () => narrow({ inStock: input.checked }))
  return ({ inStock }) => (input.checked = inStock)
}

const SORT_LABELS: Record<Filters['sort'], string> = {
  featured: 'Featured',
  price: 'Lowest price',
  '-price': 'Highest price',
  '-rating': 'Best rated',
  name: 'Name',
}

const sortMenu: Control = narrow => {
  const select = find('#sort', HTMLSelectElement)
  select.append(...SORTS.map(sort => new Option(SORT_LABELS[sort], sort)))
  select.addEventListener('change', () => narrow({ sort: SORTS[select.selectedIndex] }))
  return ({ sort }) => (select.value = sort)
}

export function bindControls(state: GroupHandle<typeof filters>): void {
  // One write, so the new filter and the return to the first page share a history entry.
  const narrow: Narrow = (patch, options) => void state.setValue({ ...patch, page: 1 }, options)
  for (const control of [searchBox, categoryBoxes, priceSlider, stockSwitch, sortMenu]) state.watch(control(narrow))
  find('#reset', HTMLButtonElement).addEventListener('click', () => state.remove())
}
