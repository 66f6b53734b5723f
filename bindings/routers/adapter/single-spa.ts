/**
 * single-spa fires a `popstate` after each history call, which routers take for Back. While it does, this gives the
 * call's name: `pushState` or `replaceState`.
 */
export const singleSpaCall = (): string | undefined =>
  (globalThis.event as { singleSpaTrigger?: string } | undefined)?.singleSpaTrigger
