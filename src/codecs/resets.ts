import { parsePairs, type Pair } from '../query/pairs.js'
import type { Param } from './param.js'

/**
 * Tells the keys that a write removes: those that its changed params reset, and those that nest under them as `tags[]`
 * does, but for what the write sets itself.
 */
export function keysResetBy(changed: readonly Param[], set: readonly Pick<Param, 'owns'>[]): Param['owns'] {
  const roots = changed.flatMap(param => param.resets)
  return key => roots.some(root => key === root || key.startsWith(root + '[')) && !set.some(each => each.owns(key))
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
  const isReset = keysResetBy(changed, written)
  return pairs.filter(({ key }) => !isReset(key))
}
