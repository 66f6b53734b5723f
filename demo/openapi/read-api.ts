import type { Schema } from 'liveparams'
import { fromOpenAPI, listOperations, toJsonSchema, type JsonSchema, type OperationSummary } from 'liveparams/openapi'
import { attempt, type Outcome } from '../common/attempt.js'

export interface Form {
  schema: Schema
  /** What the fields are drawn from. */
  shape: JsonSchema
  /** Where the form does not follow the document, and why. */
  fallbacks: string[]
}

export interface Operation extends OperationSummary {
  /** Made on first use, since a document can have thousands. One broken operation leaves the others usable. */
  form(): Outcome<Form>
}

function formOf(text: string, id: string): Form {
  const fallbacks: string[] = []
  // A form holds text, so a date-time stays as it was typed.
  const schema = fromOpenAPI(text, id, { dateTime: 'string', onFallback: ({ message }) => fallbacks.push(message) })
  return { schema, shape: toJsonSchema(schema), fallbacks }
}

/** The operations in a pasted document, or why it cannot be used. */
export function readApi(text: string): Outcome<Operation[]> {
  return attempt(() => {
    const summaries = listOperations(text)
    if (!summaries.length) throw new Error('The OpenAPI document has no operations under "paths"')
    return summaries.map(summary => {
      let form: Outcome<Form> | undefined
      return { ...summary, form: () => (form ??= attempt(() => formOf(text, summary.id))) }
    })
  })
}

/** Text copied from a file that was opened in the wrong encoding is still JSON, but its names may be wrong. */
export function encodingWarning(text: string): string | undefined {
  const position = text.indexOf('\uFFFD')
  if (position < 0) return undefined
  const line = text.slice(0, position).split('\n').length
  return `Line ${line} has lost a character. Open the file in its own encoding, and copy it again.`
}
