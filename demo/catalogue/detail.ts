import { params, string } from 'liveparams'
import { find } from '../common/dom.js'
import { showProduct } from './product-view.js'
import { products } from './products.js'
import { titleOf } from './wording.js'

export const detail = { product: string({ enum: products.map(({ name }) => name) }) }

/** The product whose dialog is open. Closing the dialog goes Back, so that a look at a product leaves no entry. */
export const openProduct = params('product', detail.product, { updateMode: 'back' })

export function startDetail(): void {
  const dialog = find('#detail', HTMLDialogElement)
  // The event comes a task late, by when Forward may have opened the dialog again.
  dialog.addEventListener('close', () => dialog.open || openProduct.remove())
  openProduct.watch(name => {
    const product = products.find(each => each.name === name)
    if (!product) return dialog.close()
    showProduct(dialog, product)
    find('h2', HTMLElement, dialog).textContent = titleOf(product)
    find('#stock', HTMLElement, dialog).textContent = product.stock ? `${product.stock} in stock` : 'Sold out'
    dialog.showModal()
  })
}
