import type { Schema } from '../codecs/codec.js'
import type { Param } from '../codecs/param.js'
import { fitsOneField, readText } from '../handles/field-text.js'
import { codecOf, createEditor, type Draft, type FieldTarget } from '../handles/field.js'
import { originOf } from '../handles/origin.js'
import { pairsOf } from '../handles/reading.js'
import type { GroupHandle } from '../handles/types.js'
import type { WriteOptions } from '../store/options.js'
import { controlsOf, holdsText, isPastOwnLimit, isSelect, type Control } from './controls.js'
import { fillControls } from './fill-controls.js'
import { controlAtFault, readControls, readTexts } from './read-controls.js'

function showIssue(control: Control, message = '') {
  control.setCustomValidity(message)
  if (message) control.setAttribute('aria-invalid', 'true')
  else control.removeAttribute('aria-invalid')
}

const withOptions = (control: Control): Element[] => (isSelect(control) ? [control, ...control.options] : [control])

/** Ties one param to the controls that bear its name. */
export function bindControls(form: HTMLFormElement, group: GroupHandle<Schema>, param: Param, options?: WriteOptions) {
  const target: FieldTarget = { handle: group, key: param.key, options }
  const codec = codecOf(target)
  let draft: Draft | undefined
  let blamed: Control | undefined
  let filled: { readonly value: unknown; readonly elements: Set<Element> } | undefined

  const editor = createEditor(next => {
    draft = next
    if (blamed) showIssue(blamed)
    blamed = undefined
    refill()
  })

  function refill() {
    filled = undefined
    refresh()
  }

  /** Only for a new value or a new control, since the person may have made an edit whose event is still on its way. */
  function refresh() {
    if (draft) return
    const value = group.getValue()[param.key]
    const controls = controlsOf(form, param)
    const elements = controls.flatMap(withOptions)
    if (filled && Object.is(value, filled.value) && elements.every(each => filled?.elements.has(each))) return
    filled = { value, elements: new Set(elements) }
    fillControls(controls, codec, value)
  }

  function edit(control: Control) {
    const controls = controlsOf(form, param)
    const isWholeText = controls.length === 1 && holdsText(control) && fitsOneField(codec)
    const current = pairsOf(param, originOf(group).store.view())
    // So that the browser's own message can be read.
    if (blamed) showIssue(blamed)
    const read = isWholeText ? undefined : readControls(param, codec, controls, control, current)
    // Where the codec refuses the text too, its words come first.
    const pastLimit = (read ?? readText(codec, control.value)).problem ? undefined : controls.find(isPastOwnLimit)
    const entry = pastLimit ? { problem: `: ${pastLimit.validationMessage || 'invalid'}` } : read
    editor.edit(target, control.value, control, entry)
    if (draft?.issue) {
      blamed = pastLimit ?? (entry && controlAtFault(controls, entry)) ?? control
      showIssue(blamed, draft.issue.message)
    }
    if (!holdsText(control)) editor.leave()
  }

  /** A named button sends its value, as it would in a plain form. */
  function press(button: HTMLButtonElement) {
    editor.edit(target, button.value, null, readTexts(param, [button]))
    editor.clear()
  }

  return { param, refresh, refill, edit, press, clear: editor.clear }
}
