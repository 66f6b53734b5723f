import { find } from '../common/dom.js'
import drawings from './drawings.svg?no-inline'
import type { Product } from './products.js'
import { capitalize, formatPrice } from './wording.js'

/** Fills in what a card and the dialog both show. */
export function showProduct(view: HTMLElement, product: Product): void {
  const part = (selector: string) => find(selector, HTMLElement, view)
  view.dataset.colour = product.colour
  find('use', SVGUseElement, view).setAttribute('href', `${drawings}#${product.kind}`)
  part('.hint').textContent = `${capitalize(product.colour)} ${product.material}`
  part('strong').textContent = formatPrice(product.price)
  part('.rating').textContent = product.rating.toFixed(1)
}
