const memberAt = (router: object, path: string) =>
  path.split('.').reduce<unknown>((owner, key) => (owner as Record<string, unknown> | undefined)?.[key], router)

/**
 * Warns if a router lacks a member that its driver leans on, given as a path such as `state.blockers`. For development
 * builds.
 */
export function warnOfMissingMembers(router: object, paths: string[], testedWith: string): void {
  const missing = paths.filter(path => memberAt(router, path) === undefined)
  if (!missing.length) return
  console.warn(
    `liveparams: this router has no ${missing.join(', ')}, so its adapter may lose writes. It needs ${testedWith}.`,
  )
}
