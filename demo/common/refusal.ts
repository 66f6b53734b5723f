/**
 * Calls back when `bindForm` refuses the text of a control inside `field`, and with no message once that is over.
 * Returns the function that stops.
 */
export function watchRefusal(
  field: Element,
  callback: (message?: string) => void,
  describe = (control: HTMLInputElement) => control.validationMessage,
): () => void {
  let last: string | undefined
  const observer = new MutationObserver(() => {
    const control = field.querySelector<HTMLInputElement>('[aria-invalid=true]')
    const message = control ? describe(control) : undefined
    // A screen reader would repeat the same words at each key.
    if (message !== last) callback(message)
    last = message
  })
  observer.observe(field, { subtree: true, attributeFilter: ['aria-invalid'] })
  return () => observer.disconnect()
}
