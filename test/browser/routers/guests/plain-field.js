// Keeps the field #q in step with its param, in whichever body the host has put on the page.
import { params } from 'liveparams'

const q = params('q')

function fill() {
  const field = document.getElementById('q')
  if (field) field.value = q.getValue() ?? ''
}

q.onChange(fill)
new MutationObserver(fill).observe(document.documentElement, { childList: true, subtree: true })
document.addEventListener('input', ({ target }) => target.id === 'q' && void q.setValue(target.value))
window.params = params
