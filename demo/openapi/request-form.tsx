import { params, type Codec } from 'liveparams'
import { requestUrl } from 'liveparams/openapi'
import { useMemo } from 'react'
import { attempt } from '../common/attempt.js'
import { asJson } from '../common/json-text.js'
import { NotationField } from '../common/notation-field.js'
import { useFromUrl } from '../common/use-from-url.js'
import { BoundForm } from './bound-form.js'
import { controlsFor } from './controls.js'
import { ParamField } from './param-field.js'
import type { Api, Form, Operation } from './read-api.js'
import { pathValues } from './state.js'

interface Props {
  document: Api['document']
  operation: Operation
  form: Form
}

export function RequestForm({ document, operation, form: { schema, fallbacks } }: Props) {
  const query = useMemo(() => params(schema), [schema])

  function fieldsFor([key, codec]: [string, Codec<unknown>]) {
    const controls = controlsFor(key, codec)
    if (controls) return controls.map(control => <ParamField key={control.name} {...control} />)
    const notation = asJson(
      () => query.getValue()[key],
      value => query.setValue({ [key]: value }),
    )
    return <NotationField key={key} label={key} rows={3} placeholder="JSON" {...notation} />
  }

  const request = () =>
    attempt(() => requestUrl(document, operation.id, { ...pathValues.getValue(), query: query.getValue() }))
  const url = useFromUrl(() => request().value ?? '')
  const error = useFromUrl(() => request().error ?? '')

  return (
    <>
      <div className="field">
        <label className="label" htmlFor="request">
          Request URL
        </label>
        <output id="request" className="code mono">
          {url ? `${operation.method} ${url}` : <i>{error}</i>}
        </output>
      </div>
      <BoundForm handle={pathValues}>
        {operation.pathParams.map(name => (
          <ParamField key={name} kind="text" name={`path[${name}]`} label={`{${name}}`} required />
        ))}
      </BoundForm>
      <BoundForm handle={query}>{Object.entries(schema).flatMap(fieldsFor)}</BoundForm>
      {!Object.keys(schema).length && <p className="hint">This operation has no query params.</p>}
      {fallbacks.map(message => (
        <p key={message} className="hint">
          {message}
        </p>
      ))}
    </>
  )
}
