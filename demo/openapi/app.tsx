import { useSyncExternalStore } from 'react'
import { Field } from '../common/field.js'
import { OperationCard } from './operation-card.js'
import { getPasted, onPaste, paste } from './pasted.js'
import { encodingWarning } from './read-api.js'

export function App() {
  const { text, saved, api } = useSyncExternalStore(onPaste, getPasted)
  const hint = `OpenAPI 3.0 to 3.2 or Swagger 2.0.${saved ? '' : ' This tab could not store it, so a reload loses it.'}`
  return (
    <div className="columns">
      <section className="card stack" aria-label="Document">
        <Field label="Document, in JSON or YAML" hint={hint} error={api?.error ?? encodingWarning(text)}>
          {attributes => (
            <textarea
              {...attributes}
              name="document"
              className="mono"
              wrap="off"
              spellCheck={false}
              value={text}
              onChange={event => paste(event.target.value)}
            />
          )}
        </Field>
        <button id="restore" type="button" onClick={() => paste()}>
          Restore the sample
        </button>
      </section>
      {api?.value ? (
        <OperationCard {...api.value} />
      ) : (
        <p className="card waiting">The form appears here once the document can be read.</p>
      )}
    </div>
  )
}
