import { schema } from './schema.js'

/** What every app shows of itself to the suite, as `window.app`. Its pages add `go`, `merge` and `routerQuery`. */
export const app = { renders: [], guard: undefined, refusals: 0, awaitsBlocker: false }

export function expose(store) {
  window.app = Object.assign(app, { store, filters: store(schema) })
}

/** The suite counts these requests, and makes a route slow by holding back the answer. */
export const load = name => fetch(`${process.env.BACKEND}/${name}`, { cache: 'no-store' }).then(() => null)

/** The rule of the apps' guards and blockers. */
export function refuses(url) {
  const refused = url.includes('tab=forbidden') || (!!app.guard && url.includes(app.guard))
  if (refused) app.refusals++
  return refused
}

export const LINKS = { list: '/list?page=7', other: '/other?page=3', slow: '/slow' }
