import type { Schema } from '../codecs/codec.js'
import type { Param } from '../codecs/param.js'
import { checkOptions } from '../handles/advice.js'
import { describeHandle } from '../handles/describe.js'
import { fitsOneField } from '../handles/field-text.js'
import { codecOf, createEditor, type Draft, type FieldTarget } from '../handles/field.js'
import { createGroupHandle } from '../handles/group.js'
import { originOf } from '../handles/origin.js'
import type { GroupHandle } from '../handles/types.js'
import { flush } from '../store/control.js'
import type { WriteOptions } from '../store/options.js'
import { controlsOf, holdsText, isControl, type Control } from './controls.js'
import { fillControls } from './fill-controls.js'
import { readControls, readTexts } from './read-controls.js'

function showIssue(control: Control, message = '') {
  control.setCustomValidity(message)
  if (message) control.setAttribute('aria-invalid', 'true')
  else control.removeAttribute('aria-invalid')
}

/** Ties one param to the controls that bear its name. */
function bindParam(form: HTMLFormElement, group: GroupHandle<Schema>, param: Param, options?: WriteOptions) {
  const target: FieldTarget = { handle: group, key: param.key, options }
  const codec = codecOf(target)
  let draft: Draft | undefined
  let blamed: Control | undefined

  const editor = createEditor(next => {
    draft = next
    if (blamed && !draft?.issue) showIssue(blamed)
    fill()
  })

  function fill() {
    if (!draft) fillControls(controlsOf(form, param), codec, group.getValue()[param.key])
  }

  function edit(control: Control) {
    if (blamed) showIssue(blamed)
    const controls = controlsOf(form, param)
    const isWholeText = controls.length === 1 && holdsText(control) && fitsOneField(codec)
    editor.edit(target, control.value, control, isWholeText ? undefined : readControls(param, codec, controls, control))
    blamed = draft?.issue && control
    if (blamed) showIssue(blamed, draft?.issue?.message)
    if (!holdsText(control)) editor.leave()
  }

  /** A named button sends its value, as it would in a plain form. */
  function press(button: HTMLButtonElement) {
    editor.edit(target, button.value, null, readTexts(param, [button]))
    editor.clear()
  }

  return { param, fill, edit, press, clear: editor.clear }
}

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
  const bound = shape.params.map(param => bindParam(form, group, param, options))
  const named = (name: string) => (name ? bound.find(({ param }) => param.owns(name)) : undefined)
  const fillAll = () => bound.forEach(({ fill }) => fill())
  const clearAll = () => bound.forEach(({ clear }) => clear())

  function onEdit({ target, currentTarget }: Event) {
    // The document tells only of the controls that stand elsewhere and name this form in their `form` attribute.
    const isNews = currentTarget === form || !form.contains(target as Node)
    if (isNews && isControl(target) && target.form === form) named(target.name)?.edit(target)
  }

  function onReset(event: Event) {
    event.preventDefault()
    void group.remove({ ...options, debounce: 0 })
    clearAll()
  }

  function onSubmit(event: Event) {
    event.preventDefault()
    const button = (event as SubmitEvent).submitter as HTMLButtonElement | null
    if (button) named(button.name)?.press(button)
    void flush(store)
  }

  const listeners: [EventTarget, string, (event: Event) => void][] = [
    [form, 'input', onEdit],
    [form, 'change', onEdit],
    [form.ownerDocument, 'input', onEdit],
    [form.ownerDocument, 'change', onEdit],
    [form, 'reset', onReset],
    [form, 'submit', onSubmit],
  ]
  for (const [target, type, listener] of listeners) target.addEventListener(type, listener)
  const laterControls = new MutationObserver(fillAll)
  laterControls.observe(form, { childList: true, subtree: true, attributeFilter: ['name'] })
  const stop = group.watch(fillAll)

  return () => {
    for (const [target, type, listener] of listeners) target.removeEventListener(type, listener)
    laterControls.disconnect()
    stop()
    clearAll()
  }
}
