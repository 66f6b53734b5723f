// All that the binding uses of React beyond its documented API. Each use says what happens without it.
import * as React from 'react'

declare const process: { env: { NODE_ENV?: string } }

interface Internals {
  T?: unknown
  actQueue?: unknown
  ReactCurrentBatchConfig?: { transition?: unknown }
  ReactCurrentActQueue?: { current?: unknown }
}

// By reflection, since a bundler refuses to import a name that the installed version lacks.
const internals = (): Internals =>
  (Reflect.get(React, '__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE') ??
    Reflect.get(React, '__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED') ??
    {}) as Internals

/**
 * Whether `startTransition` is running, which React has no way to ask. Without it a write is still part of its
 * transition, but a component that mounts meanwhile shows the new value, and `isPending` does not wait for a router.
 */
export const isInTransition = (): boolean => !!(internals().T ?? internals().ReactCurrentBatchConfig?.transition)

/** Tells one `act` of a test from the next. Without it, a write just after an `act` may share its history entry. */
export function currentAct(): unknown {
  try {
    if (process.env.NODE_ENV !== 'production') return internals().actQueue ?? internals().ReactCurrentActQueue?.current
  } catch {
    // A page with no bundler has no `process`.
  }
}

/**
 * Whether the render under way is known to be no transition's. React renders those in tasks of its own, which begin
 * with a message, and on Back. Where `window.event` is not set, nothing is known.
 */
export const isRenderForInput = (): boolean => !/^(message|popstate)$/.test(globalThis.event?.type ?? 'message')

/**
 * These skip the clean-up of an insertion effect if the component is removed while it is suspended. `19.2.0-` is a
 * canary, such as the one in Next.js 15.3.
 */
export const FORGETS_CLEAN_UP: boolean = /* @__PURE__ */ /^(18\.|19\.[01]\.|19\.2\.0-)/.test(React.version)
