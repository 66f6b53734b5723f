import type { CodecDefinition } from '../codecs/codec.js'
import { fitsOneField, readText, textFor } from '../handles/field-text.js'
import { report } from '../history/guarded.js'
import { groupBy } from '../query/group-by.js'
import { isBox, isSelect, type Control } from './controls.js'
import { partNamed, type Part } from './parts.js'

function itemsOf({ codec, value }: Part): Part[] {
  const { item } = codec
  if (item && Array.isArray(value)) return value.map((each: unknown) => ({ codec: item, value: each }))
  return value == null ? [] : [{ codec, value }]
}

/** Date inputs refuse an instant's zone, and a `date` its time too. */
function fitted(text: string, { type }: Control): string {
  if (type === 'date') return text.slice(0, 10)
  return type === 'datetime-local' ? text.replace(/(:00)?(\.000)?Z$/, '') : text
}

function fillNamesakes(controls: Control[], part: Part) {
  const itemCodec = part.codec.item ?? part.codec
  const texts = itemsOf(part).map(({ codec, value }) => textFor(codec, value))

  /** Through the codec, so that the choice `1` stands for `true`, and `Red` for `red`. */
  function isChosen(choice: string): boolean {
    if (!choice) return !texts.some(Boolean)
    return texts.includes(choice) || texts.includes(textFor(itemCodec, readText(itemCodec, choice).value) || choice)
  }

  controls.forEach((control, index) => {
    if (isBox(control)) {
      const isSwitch = control.type === 'checkbox' && part.codec.type === 'boolean'
      control.checked = isSwitch ? part.value === true : isChosen(control.value)
    } else if (isSelect(control)) {
      const options = [...control.options]
      if (control.multiple) for (const option of options) option.selected = isChosen(option.value)
      else control.selectedIndex = options.findIndex(option => isChosen(option.value))
    } else {
      const text = fitted(
        controls.length > 1 && part.codec.item ? (texts[index] ?? '') : textFor(part.codec, part.value),
        control,
      )
      // Even the same text would move the caret.
      if (control.value !== text) control.value = text
    }
  })
}

/** Shows a param's value in its controls. */
export function fillControls(controls: Control[], codec: CodecDefinition, value: unknown): void {
  for (const [name, namesakes] of groupBy(controls, control => control.name)) {
    const part = partNamed(name, { codec, value })
    if (fitsOneField(part.codec)) fillNamesakes(namesakes, part)
    else report(new TypeError(`The control ${name} stands for an object; give each property a control, or use json()`))
  }
}
