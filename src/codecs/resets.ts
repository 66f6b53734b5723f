import { parsePairs, type Pair } from '../query/pairs.js'
import type { Param } from './param.js'

/** Whether a change of the param removes a key: one of its `resets`, or one that nests under them, as `tags[]` does. */
export function resetsKey({ resets }: Pick<Param, 'resets'>, urlKey: string): boolean {
  return resets.some(key => urlKey === key || urlKey.startsWith(key + '['))
}

function changes(param: Param, pairs: readonly Pair[], value: unknown): boolean {
  const own = pairs.filter(pair => param.owns(pair.key))
  try {
    return param.write(param.read(own, [])) !== param.write(param.read(parsePairs(param.write(value)), []))
  } catch {
    // A formatter may give a value that cannot be written back.
    return true
  }
}

/** The pairs that are left when a write of `values` to the `written` params has removed what they reset. */
export function applyResets(
  pairs: readonly Pair[],
  written: readonly Param[],
  values: Readonly<Record<string, unknown>>,
): Pair[] {
  const changed = written.filter(param => param.resets.length && changes(param, pairs, values[param.key]))
  return pairs.filter(
    ({ key }) => !changed.some(param => resetsKey(param, key)) || written.some(param => param.owns(key)),
  )
}
