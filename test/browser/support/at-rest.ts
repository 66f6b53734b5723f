/**
 * A script that gives what `read` finds once the page has nothing left to do. A router changes the address before it
 * renders and scrolls, so two pages may agree half way, and then save different positions at the next step.
 */
export const atRest = (read: () => unknown) => `new Promise(resolve => {
  requestAnimationFrame(() => requestIdleCallback(() => resolve((${read})()), { timeout: 2000 }))
})`
