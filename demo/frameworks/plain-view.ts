import type { Filters } from '../catalogue/filters.js'
import { create, find } from '../common/dom.js'
import { summary } from './summary.js'

export interface PlainView {
  box: HTMLInputElement
  slider: HTMLInputElement
  render(values: Filters): void
}

/** The markup for callbacks and RxJS, which have no templates of their own. */
export function plainView(root: Element): PlainView {
  root.append(document.importNode(find('#plain-catalogue', HTMLTemplateElement).content, true))
  const box = find('[type=search]', HTMLInputElement, root)
  const slider = find('[type=range]', HTMLInputElement, root)
  const list = find('ul', HTMLUListElement, root)
  return {
    box,
    slider,
    render(values) {
      if (box.value !== values.q) box.value = values.q
      slider.valueAsNumber = values.maxPrice
      list.replaceChildren(...summary(values).map(line => create('li', {}, line)))
    },
  }
}
