import { find } from '../common/dom.js'
import { formatPrice } from './wording.js'

export function showPriceLimit(price: number): void {
  find('#price-limit', HTMLElement).textContent = formatPrice(price)
  find('#max-price', HTMLInputElement).ariaValueText = formatPrice(price)
}

export function showRatingIssue(message = ''): void {
  find('#rating-issue', HTMLElement).textContent = message
}
