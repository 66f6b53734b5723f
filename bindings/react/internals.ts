import * as React from 'react'

/** What React has no public way to ask. No value depends on any of it, and a React that keeps it elsewhere gives none. */
interface Internals {
  T?: unknown
  actQueue?: unknown
  ReactCurrentBatchConfig?: { transition?: unknown }
  ReactCurrentActQueue?: { current?: unknown }
}

// By reflection, since a bundler refuses to import a name that the installed version lacks.
export const reactInternals = (): Internals =>
  (Reflect.get(React, '__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE') ??
    Reflect.get(React, '__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED') ??
    {}) as Internals
