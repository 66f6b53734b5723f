import type { Update } from '../../src/index.js'

type Values = Record<string, unknown>

/** Leaves out of a group's update the params for which its author saw a stand-in, and not the URL's value. */
function salvage<Value, Input>(update: Update<Value, Input>, standIn: Value): Update<Value, Input> {
  function patchFor(values: Value): Values {
    const patch: unknown = typeof update === 'function' ? (update as (values: Value) => unknown)(values) : update
    return (patch ?? Object.fromEntries(Object.keys(values as Values).map(key => [key, null]))) as Values
  }
  return current => {
    const blindPatch = patchFor(standIn)
    const sawRealValue = (key: string) => Object.is((standIn as Values)[key], (current as Values)[key])
    // An updater whose result depends on the real value has seen it.
    const isInformed = ([key, value]: [string, unknown]) => sawRealValue(key) || !Object.is(value, blindPatch[key])
    return Object.fromEntries(Object.entries(patchFor(current)).filter(isInformed)) as Input
  }
}

function rebase<Value>(old: Value, values: Value): (shown: Value) => Value {
  // React applies a change anew in each render until those before it are in, and the result must stay one object.
  let last = { shown: old, result: values }
  return shown => {
    if (shown === last.shown) return last.result
    const changed = Object.entries(values as Values).filter(([key, value]) => !Object.is(value, (old as Values)[key]))
    last = { shown, result: { ...shown, ...Object.fromEntries(changed) } }
    return last.result
  }
}

export const groupParts = { salvage, rebase }
