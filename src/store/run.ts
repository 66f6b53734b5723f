/** One synchronous run of code, such as a click handler. Its writes share a history entry. */
export interface Run {
  pushed?: boolean
}

// Kept on the history entry, so that other stores and other copies of the library join the same run.
const RUN = Symbol.for('liveparams.run')

export function currentRun(entry: { [RUN]?: Run }): Run {
  if (!entry[RUN]) {
    entry[RUN] = {}
    // Not `queueMicrotask`, which a test's fake timers may hold back.
    void Promise.resolve().then(() => (entry[RUN] = undefined))
  }
  return entry[RUN]
}
