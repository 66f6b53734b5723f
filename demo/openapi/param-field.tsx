import { useCallback, useId, useState } from 'react'
import { Field, VERBATIM } from '../common/field.js'
import { watchRefusal } from '../common/refusal.js'
import type { Control } from './controls.js'

/** The request goes on showing the last value, so the message says which text was left out of it. */
const withText = ({ validationMessage, value }: HTMLInputElement) =>
  `${validationMessage}, found ${JSON.stringify(value.slice(0, 60))}`

/** Only markup: the form around it fills the control, and writes what the person enters. */
export function ParamField({ kind, name, label: title = name, required, hint, placeholder, choices = [] }: Control) {
  const [error, setError] = useState<string>()
  const watch = useCallback(
    (field: HTMLElement | null) => (field ? watchRefusal(field, setError, withText) : undefined),
    [],
  )
  const noteId = useId()
  const label = required ? `${title} (required)` : title

  if (kind === 'many choices') {
    return (
      <fieldset ref={watch} className="field wide">
        <legend>{label}</legend>
        <div className="chips">
          {choices.map(choice => (
            <label key={choice} className="check">
              <input type="checkbox" name={name} value={choice} aria-describedby={noteId} />
              {choice}
            </label>
          ))}
        </div>
        <p id={noteId} className={error ? 'error' : 'hint'} aria-live="polite">
          {error ?? hint}
        </p>
      </fieldset>
    )
  }

  const Box = kind === 'json' ? 'textarea' : 'input'
  return (
    <Field ref={watch} label={label} hint={hint} error={error}>
      {attributes =>
        kind === 'one choice' ? (
          <select {...attributes} name={name}>
            <option value="">Not set</option>
            {choices.map(choice => (
              <option key={choice} value={choice}>
                {choice}
              </option>
            ))}
          </select>
        ) : (
          <Box {...attributes} {...VERBATIM} name={name} placeholder={placeholder} />
        )
      }
    </Field>
  )
}
