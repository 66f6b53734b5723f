import type { Param } from './param.js'

/** Whether a change of the param removes a key: one of its `resets`, or one that nests under them, as `tags[]` does. */
export function resetsKey({ resets }: Pick<Param, 'resets'>, urlKey: string): boolean {
  return resets.some(key => urlKey === key || urlKey.startsWith(key + '['))
}
