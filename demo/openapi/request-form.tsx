import { params } from 'liveparams'
import { requestUrl } from 'liveparams/openapi'
import { useMemo } from 'react'
import { attempt } from '../common/attempt.js'
import { useFromUrl } from '../common/use-from-url.js'
import { ParamField } from './param-field.js'
import type { Api, Form, Operation } from './read-api.js'
import { propertyOf, type Slot } from './slot.js'
import { pathValues } from './state.js'

interface Props {
  document: Api['document']
  operation: Operation
  form: Form
}

const path: Slot = { get: pathValues.getValue, set: value => pathValues.setValue(value as Record<string, string>) }

export function RequestForm({ document, operation, form: { schema, shape, fallbacks } }: Props) {
  const query = useMemo(() => params(schema, { debounce: 300 }), [schema])
  const slotOf = (key: string): Slot => ({
    get: () => query.getValue()[key],
    set: value => query.setValue({ [key]: value }),
  })

  const request = () =>
    attempt(() => requestUrl(document, operation.id, { path: pathValues.getValue(), query: query.getValue() }))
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
      <div className="params">
        {operation.pathParams.map(name => (
          <ParamField key={name} name={`{${name}}`} shape={{ type: 'string' }} slot={propertyOf(path, name)} required />
        ))}
        {Object.entries(shape.properties ?? {}).map(([key, property]) => (
          <ParamField
            key={key}
            name={key}
            shape={property}
            slot={slotOf(key)}
            required={shape.required?.includes(key)}
          />
        ))}
      </div>
      {!Object.keys(schema).length && <p className="hint">This operation has no query params.</p>}
      {fallbacks.map(message => (
        <p key={message} className="hint">
          {message}
        </p>
      ))}
    </>
  )
}
