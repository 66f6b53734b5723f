import { boolean, integer, number, params, string } from 'liveparams'
import { bindForm } from 'liveparams/form'

const filters = params({ sale: boolean({ default: false }), size: integer(), ratio: number(), code: string() })
if (document.forms.length) {
  bindForm(document.forms.filters, filters)
  bindForm(document.forms.settings, params({ view: string() }))
  // Keeps the page out of the back-forward cache, so that the browser loads it again and restores its controls.
  addEventListener('unload', () => {})
}
