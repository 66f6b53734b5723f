/** How often a wait asks again, in milliseconds, for what a router has no event for. */
export const POLL_INTERVAL = 20

/** Resolves once the condition is false. It is for the caller to pick one that ends. */
export async function waitWhile(condition: () => boolean): Promise<void> {
  while (condition()) await new Promise(resolve => setTimeout(resolve, POLL_INTERVAL))
}
