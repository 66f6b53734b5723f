/** A token bucket of history calls, kept as the time at which it is full again. */
export interface Budget {
  fullAt: number
}

// 30 at once and then one per 260 ms make at most 69 in any 10 s, of WebKit's 100. The rest is the app's.
const BURST = 30
export const CALL_INTERVAL = 260

export function spendCall(budget: Budget, interval = CALL_INTERVAL): void {
  budget.fullAt = Math.max(budget.fullAt, performance.now()) + interval
}

/** Milliseconds until the budget holds a call. */
export function timeUntilCall(budget: Budget, interval = CALL_INTERVAL, burst = BURST): number {
  const now = performance.now()
  // Debt from `flush`, or from a test's fake clock, must not hold the URL back.
  budget.fullAt = Math.min(budget.fullAt, now + burst * interval)
  return Math.max(0, Math.floor(budget.fullAt - now) - (burst - 1) * interval)
}
