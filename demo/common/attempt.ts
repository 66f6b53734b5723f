export type Outcome<T> = { value: T; error?: undefined } | { value?: undefined; error: string }

/** Runs something that a person's input can make throw, and gives its result or the message to show. */
export function attempt<T>(run: () => T): Outcome<T> {
  try {
    return { value: run() }
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) }
  }
}
