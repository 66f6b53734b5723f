import { useState } from 'react'
import type { BindingOptions, Handle, HandleOptions } from '../../src/index.js'
import type { Parts } from './types.js'
import { useHandle, type Reading } from './use-handle.js'

/** Follows something that is worked out from a handle, as `useHandle` follows its value. */
export function useDerived<Base extends object, T>(
  declare: (options: BindingOptions) => Base,
  derive: (handle: Base, memory: object) => Handle<T, never>,
  options?: HandleOptions,
  parts?: Parts<T, never>,
): Reading<T, never> {
  const [memory] = useState({})
  return useHandle(
    all => {
      const handle = declare(all)
      // A fixed query is read beside the live one, so it must not share its memory.
      const own = all.query === undefined ? memory : {}
      // What is derived from a handle stands for it, so an unchanged declaration gives that back.
      return handle === all.reuse ? (all.reuse as Handle<T, never>) : derive(handle, own)
    },
    options,
    parts,
  )
}
