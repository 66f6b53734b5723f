import type { Person } from './person.ts'

/** What the suites need of a browser tab, in any engine. */
export interface Tab {
  goto(url: string): Promise<void>
  reload(): Promise<void>
  /** Runs a function in the page. Its arguments and its awaited result must be JSON. */
  evaluate<Args extends unknown[], Result>(run: (...args: Args) => Result, ...args: Args): Promise<Awaited<Result>>
  /** The same, but it gives the page no activation, and so does not pass for a script that plays the person. */
  peek: Tab['evaluate']
  person: Person
  close(): Promise<void>
}

export interface Engine {
  /** A tab with a history, and a ration of history calls, of its own. */
  newTab(): Promise<Tab>
  close(): Promise<void>
}
