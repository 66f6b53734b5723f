import type { Schema } from 'liveparams'
import { fromOpenAPI, listOperations, type OperationSummary } from 'liveparams/openapi'
import { attempt, type Outcome } from '../common/attempt.js'
import { findDocument } from './find-document.js'

export interface Form {
  schema: Schema
  /** Where the form does not follow the document, and why. */
  fallbacks: string[]
}

export interface Operation extends OperationSummary {
  /** Made on first use, since a document can have thousands. One broken operation leaves the others usable. */
  form(): Outcome<Form>
}

export interface Api {
  /** As JSON text, or parsed. */
  document: string | object
  operations: Operation[]
}

function formOf(document: Api['document'], id: string): Form {
  const fallbacks: string[] = []
  // A form holds text, so a date-time stays as it was typed.
  const schema = fromOpenAPI(document, id, { dateTime: 'string', onFallback: ({ message }) => fallbacks.push(message) })
  return { schema, fallbacks }
}

function apiOf(document: Api['document']): Api {
  const summaries = listOperations(document)
  if (!summaries.length) throw new Error('The OpenAPI document has no operations under "paths"')
  const operations = summaries.map(summary => {
    let form: Outcome<Form> | undefined
    function formOnce() {
      form ??= attempt(() => formOf(document, summary.id))
      return form
    }
    return { ...summary, form: formOnce }
  })
  return { document, operations }
}

async function readYaml(text: string): Promise<Outcome<Api>> {
  const parser = await import('./parse-yaml.js').catch(() => undefined)
  if (!parser) return { error: 'The YAML parser could not be loaded. Reload the page, or paste JSON.' }
  return attempt(() => apiOf(parser.parseYaml(text)))
}

/** The API in some pasted text, or why it cannot be used. Only YAML has to wait, for its parser. */
export function readApi(pasted: string): Outcome<Api> | Promise<Outcome<Api>> {
  const found = attempt(() => findDocument(pasted))
  if (!found.value) return found
  const { language, text } = found.value
  return language === 'YAML' ? readYaml(text) : attempt(() => apiOf(text))
}

/** Text copied from a file that was opened in the wrong encoding can still be read, but its names may be wrong. */
export function encodingWarning(text: string): string | undefined {
  const position = text.indexOf('\uFFFD')
  if (position < 0) return undefined
  const line = text.slice(0, position).split('\n').length
  return `Line ${line} has lost a character. Open the file in its own encoding, and copy it again.`
}
