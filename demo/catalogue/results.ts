import { find } from '../common/dom.js'
import drawings from './drawings.svg?no-inline'
import type { Product } from './products.js'
import { capitalize, formatCount, formatPrice, titleOf } from './wording.js'

const template = find('#product', HTMLTemplateElement)

function cardOf(product: Product): HTMLElement {
  const card = find('li', HTMLElement, document.importNode(template.content, true))
  const part = (selector: string) => find(selector, HTMLElement, card)
  card.dataset.colour = product.colour
  find('use', SVGUseElement, card).setAttribute('href', `${drawings}#${product.kind}`)
  part('h3').textContent = titleOf(product)
  part('.hint').textContent = `${capitalize(product.colour)} ${product.material}`
  part('strong').textContent = formatPrice(product.price)
  part('.rating').textContent = product.rating.toFixed(1)
  part('.sold-out').hidden = product.stock > 0
  return card
}

export function renderResults(shown: readonly Product[], total: number): void {
  find('#count', HTMLElement).textContent = formatCount(total)
  find('#products', HTMLElement).replaceChildren(...shown.map(cardOf))
  find('#no-match', HTMLElement).hidden = total > 0
}
