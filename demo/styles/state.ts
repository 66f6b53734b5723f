import { custom, params, type Handle, type Issue, type Schema } from 'liveparams'
import { fragment } from '../common/fragment.js'
import { codecOf, fitting, fromText, misfitOf, NAME, toText } from './notation.js'
import { isForPaths, picksSchema, type Picks } from './picks.js'
import { shapes } from './shapes.js'

const picked = fragment(picksSchema)

export const getPicks = (): Picks => fitting(picked.getValue())

/** The value lives in this page's real query. A path style has no place there, so its text is kept in the fragment. */
export function valueHandle(picks = getPicks()): Handle<unknown> {
  if (!isForPaths(picks.style)) return params(NAME, codecOf(picks))
  const segment = custom({
    decode: text => fromText(picks, text),
    encode: value => toText(picks, value),
    allowReserved: true,
  })
  return fragment('segment', segment)
}

/** Carries the value over to the new style. The writes, to two stores, share one history entry. */
export function pick(change: Partial<Picks>): void {
  const before = getPicks()
  const after = fitting({ ...before, ...change })
  const kept = after.shape === before.shape ? valueHandle(before).getValue() : undefined
  void picked.setValue(after)
  void valueHandle(before).remove()
  void valueHandle(after).setValue(kept ?? shapes[after.shape].sample)
}

/** The person has done nothing yet, so there is nothing for Back to undo. */
export function showSample(): void {
  void valueHandle().setValue(shapes[getPicks().shape].sample, { updateMode: 'replace' })
}

export function getSchema(): Schema {
  const picks = getPicks()
  return isForPaths(picks.style) ? {} : { [NAME]: codecOf(picks) }
}

export function getIssues(): Issue[] {
  const message = misfitOf(picked.getValue())
  return [...picked.getIssues(), ...(message ? [{ key: 'style', message }] : []), ...valueHandle().getIssues()]
}
