import { params, record, string, type Issue, type Schema } from 'liveparams'
import { fragment } from '../common/fragment.js'
import { getPasted } from './pasted.js'
import type { Operation } from './read-api.js'

// The query belongs to the API, so the operation and its path params are kept in the fragment.
export const operationId = fragment('operation')
export const pathValues = fragment({ path: record(string(), { style: 'brackets', default: {} }) })

export function getOperation(): Operation | undefined {
  const operations = getPasted().api?.value?.operations
  return operations?.find(({ id }) => id === operationId.getValue()) ?? operations?.[0]
}

export const getSchema = (): Schema => getOperation()?.form().value?.schema ?? {}

export function pickOperation(id: string): void {
  void params.modifiers().setAll({})
  void fragment.modifiers().setAll({ operation: id })
}

/** Puts the shown operation in the URL. Values that were meant for another operation go. */
export function followDocument(): void {
  const shown = getOperation()?.id
  const named = operationId.getValue()
  if (shown === undefined || shown === named) return
  if (named === undefined) void operationId.setValue(shown, { updateMode: 'replace' })
  else pickOperation(shown)
}

export function getIssues(): Issue[] {
  const named = operationId.getValue()
  const shown = getOperation()?.id
  if (named && shown && named !== shown) {
    return [{ key: 'operation', message: `The document has no operation "${named}". Paste the one that has it.` }]
  }
  // A required param that is still to be filled in is no fault of the URL. The request names it.
  const issues = params(getSchema()).getIssues()
  return [...pathValues.getIssues(), ...issues.filter(({ message }) => !message.endsWith('found none'))]
}
