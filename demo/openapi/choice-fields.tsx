import { Field, type Caption } from '../common/field.js'
import { useDraft, type TextBinding } from '../common/use-draft.js'

interface Props extends Caption, TextBinding {
  name: string
  choices: string[]
}

export function OneChoice({ name, choices, read, write, ...caption }: Props) {
  const [{ text, error }, edit] = useDraft({ read, write })
  return (
    <Field {...caption} error={error}>
      {attributes => (
        <select {...attributes} name={name} value={text} onChange={event => edit(event.target.value)}>
          <option value="">Not set</option>
          {choices.map(choice => (
            <option key={choice} value={choice}>
              {choice}
            </option>
          ))}
        </select>
      )}
    </Field>
  )
}

/** Its text holds one choice to a line. */
export function ManyChoices({ name, choices, label, hint, read, write }: Props) {
  const [{ text, error }, edit] = useDraft({ read, write })
  const chosen = text.split('\n')
  const toggle = (choice: string) =>
    edit((chosen.includes(choice) ? chosen.filter(each => each !== choice) : [...chosen, choice]).join('\n'))
  return (
    <fieldset className="field wide">
      <legend>{label}</legend>
      <div className="chips">
        {choices.map(choice => (
          <label key={choice} className="check">
            <input
              type="checkbox"
              name={name}
              value={choice}
              checked={chosen.includes(choice)}
              onChange={() => toggle(choice)}
            />
            {choice}
          </label>
        ))}
      </div>
      <p className={error ? 'error' : 'hint'} aria-live="polite">
        {error ?? hint}
      </p>
    </fieldset>
  )
}
