/**
 * What a browser does when a form is submitted: `query` is a GET to the page itself, which a write stands in for.
 * By attributes, since a control that is named `action` or `method` hides the form's own property.
 */
export function submissionOf(
  form: HTMLFormElement,
  button: Element | null,
  page: string,
): 'query' | 'dialog' | 'request' {
  const attribute = (name: string) => button?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? ''
  const method = attribute('method').toLowerCase()
  if (method === 'dialog') return method
  const pageOf = (address: string) => new URL(address, form.baseURI).href.replace(/\/?([?#].*)?$/, '')
  const action = attribute('action')
  const staysHere = /^([?#]|$)/.test(action) || pageOf(action) === pageOf(page)
  const isButtonsOwn = button?.hasAttribute('formaction') || button?.hasAttribute('formtarget')
  return method !== 'post' && staysHere && !isButtonsOwn ? 'query' : 'request'
}
