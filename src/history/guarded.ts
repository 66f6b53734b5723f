/** Shows an error where error trackers see it, without throwing it at whoever happened to change the URL. */
export const report = (error: unknown): void => (globalThis.reportError ?? console.error)(error)

/** Runs the user's code, and reports what it throws. */
export function guarded<T>(task: () => T): T | undefined {
  try {
    return task()
  } catch (error) {
    report(error)
  }
}
