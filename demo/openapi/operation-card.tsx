import { Field } from '../common/field.js'
import { useFromUrl } from '../common/use-from-url.js'
import type { Api } from './read-api.js'
import { RequestForm } from './request-form.js'
import { getOperation, pickOperation } from './state.js'

export function OperationCard({ document, operations }: Api) {
  const operation = useFromUrl(getOperation)
  if (!operation) return null
  const { value: form, error } = operation.form()
  return (
    <section className="card stack" aria-label="Request">
      <Field label="Operation" hint={operation.summary} error={error}>
        {attributes => (
          <select
            {...attributes}
            name="operation"
            value={operation.id}
            onChange={event => pickOperation(event.target.value)}
          >
            {operations.map(({ id, method, path }) => (
              <option key={id} value={id}>{`${method} ${path}`}</option>
            ))}
          </select>
        )}
      </Field>
      {form && <RequestForm key={operation.id} document={document} operation={operation} form={form} />}
    </section>
  )
}
