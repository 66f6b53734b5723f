import type { Schema } from '../codecs/codec.js'
import { checkOptions } from '../handles/advice.js'
import { describeHandle } from '../handles/describe.js'
import { createGroupHandle } from '../handles/group.js'
import { originOf } from '../handles/origin.js'
import type { GroupHandle } from '../handles/types.js'
import { flush } from '../store/control.js'
import type { WriteOptions } from '../store/options.js'
import { bindControls } from './bind-controls.js'
import { isControl } from './controls.js'
import { submissionOf } from './submission.js'

/**
 * Keeps a form's controls and a group of params in step, both ways. A control's `name` is its key in the URL. Refused
 * text stays in its control and is reported through the form's validity. Returns the function that unbinds.
 *
 * @example bindForm(document.querySelector('form'), params(filters), { debounce: 300 })
 */
export function bindForm<S extends Schema>(
  form: HTMLFormElement,
  handle: GroupHandle<S>,
  options?: WriteOptions,
): () => void {
  if (form?.localName !== 'form') throw new TypeError(`Expected a <form> element, found ${String(form)}`)
  checkOptions('write', options)
  const described = describeHandle(handle)
  // A control shows what has been written, whether the URL does yet or not.
  const group = createGroupHandle(described.schema, { ...described.options, settled: false })
  const { store, shape } = originOf(group)
  const bound = shape.params.map(param => bindControls(form, group, param, options))
  const named = (name: string) => (name ? bound.find(({ param }) => param.owns(name)) : undefined)
  const refreshAll = () => bound.forEach(({ refresh }) => refresh())
  const clearAll = () => bound.forEach(({ clear }) => clear())

  function onEdit({ target, currentTarget }: Event) {
    if (!isControl(target) || target.form !== form) return
    // The document tells only of the controls that stand elsewhere and name this form in their `form` attribute.
    if (currentTarget === form || target.closest('form') !== form) named(target.name)?.edit(target)
  }

  function onReset(event: Event) {
    event.preventDefault()
    void group.remove({ ...options, debounce: 0 })
    clearAll()
  }

  function onSubmit(event: Event) {
    const button = (event as SubmitEvent).submitter as HTMLButtonElement | null
    const submission = submissionOf(form, button, store.source().href(''))
    if (submission === 'query') event.preventDefault()
    if (button && submission !== 'request') named(button.name)?.press(button)
    void flush(store)
  }

  const listeners: [EventTarget, string, (event: Event) => void][] = [
    [form, 'input', onEdit],
    [form, 'change', onEdit],
    [form.ownerDocument, 'input', onEdit],
    [form.ownerDocument, 'change', onEdit],
    [form, 'reset', onReset],
    [form, 'submit', onSubmit],
    // By then the browser has put back what the controls held when the page was left, with no event of their own.
    [form.ownerDocument.defaultView ?? form, 'pageshow', () => bound.forEach(({ refill }) => refill())],
  ]
  for (const [target, type, listener] of listeners) target.addEventListener(type, listener)
  const laterControls = new MutationObserver(refreshAll)
  laterControls.observe(form, { childList: true, subtree: true, attributeFilter: ['name'] })
  const stop = group.watch(refreshAll)

  return () => {
    for (const [target, type, listener] of listeners) target.removeEventListener(type, listener)
    laterControls.disconnect()
    stop()
    clearAll()
  }
}
