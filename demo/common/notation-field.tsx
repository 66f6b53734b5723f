import { useState } from 'react'
import { attempt } from './attempt.js'
import { Field, VERBATIM, type Caption } from './field.js'
import type { Notation } from './json-text.js'
import { useFromUrl } from './use-from-url.js'

interface Props extends Caption, Notation {
  name?: string
  placeholder?: string
  /** Makes it a text area. */
  rows?: number
}

interface Draft {
  text: string
  error?: string
  /** The draft gives way as soon as the state reads otherwise. */
  standsFor: string
}

/**
 * A box for state in another notation than its codec's, such as JSON for `R=1&G=2`. `useParamField` and `bindForm`
 * show the text that one key has in the URL, so this box has to hold the person's text itself.
 */
export function NotationField({ label, hint, read, write, ...rest }: Props) {
  const current = useFromUrl(read)
  const [draft, setDraft] = useState<Draft>()
  if (draft && draft.standsFor !== current) setDraft(undefined)

  function edit({ target: { value: text } }: { target: { value: string } }) {
    const { error } = attempt(() => write(text))
    setDraft({ text, error, standsFor: read() })
  }

  const Control = rest.rows ? 'textarea' : 'input'
  return (
    <Field label={label} hint={hint} error={draft?.error}>
      {attributes => <Control {...attributes} {...rest} {...VERBATIM} value={draft?.text ?? current} onChange={edit} />}
    </Field>
  )
}
