import { reactInternals } from './internals.js'

export function isInTransition(): boolean {
  const { T, ReactCurrentBatchConfig } = reactInternals()
  return !!(T ?? ReactCurrentBatchConfig?.transition)
}
