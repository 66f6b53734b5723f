import * as React from 'react'

interface Internals {
  T?: unknown
  ReactCurrentBatchConfig?: { transition?: unknown }
}

// By reflection, since a bundler refuses to import a name that the installed version lacks.
const internalsAt = (name: string) => Reflect.get(React, name) as Internals | undefined

/** React has no public way to ask, so no value depends on this. It is false on a React that keeps it elsewhere. */
export function isInTransition(): boolean {
  const ofReact19 = internalsAt('__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE')
  const ofReact18 = internalsAt('__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED')
  return !!(ofReact19?.T ?? ofReact18?.ReactCurrentBatchConfig?.transition)
}
