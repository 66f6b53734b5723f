import { find } from '../common/dom.js'
import { openProduct } from './detail.js'
import { showProduct } from './product-view.js'
import type { Product } from './products.js'
import { formatCount, titleOf } from './wording.js'

const template = find('#product', HTMLTemplateElement)

function cardOf(product: Product): HTMLElement {
  const card = find('li', HTMLElement, document.importNode(template.content, true))
  showProduct(card, product)
  const title = find('h3 button', HTMLElement, card)
  title.textContent = titleOf(product)
  title.addEventListener('click', () => openProduct.setValue(product.name))
  find('.sold-out', HTMLElement, card).hidden = product.stock > 0
  return card
}

export function renderResults(shown: readonly Product[], total: number): void {
  find('#count', HTMLElement).textContent = formatCount(total)
  find('#products', HTMLElement).replaceChildren(...shown.map(cardOf))
  find('#no-match', HTMLElement).hidden = total > 0
}
