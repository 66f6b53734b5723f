import type { Target } from './driver.js'

interface Flight {
  readonly target: Target
  readonly revalidate: boolean
  interrupt(): void
}

/** The navigation that carries a write of ours. There is at most one. */
export interface OwnNavigation {
  /** The promise resolves if someone else's navigation takes the place of this one. */
  begin(target: Target, revalidate: boolean): Promise<'interrupted'>
  interrupt(): void
  end(): void
  inFlight(): boolean
  revalidates(): boolean
  leadsTo(target: Target): boolean
}

export function createOwnNavigation(): OwnNavigation {
  let flight: Flight | undefined
  return {
    begin: (target, revalidate) =>
      new Promise(resolve => {
        flight = { target, revalidate, interrupt: () => resolve('interrupted') }
      }),
    interrupt: () => flight?.interrupt(),
    end() {
      flight = undefined
    },
    inFlight: () => !!flight,
    revalidates: () => !!flight?.revalidate,
    leadsTo: ({ route, query }) => route === flight?.target.route && query === flight.target.query,
  }
}
