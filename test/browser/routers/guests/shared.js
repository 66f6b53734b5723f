/** What every app can do by itself. `/moved` redirects, a guard refuses `/locked`, and one fails on `/broken`. */
export const LINKS = {
  other: ['/other?tags=a,b&words=c%20d'],
  same: ['/list?page=2'],
  replace: ['/list?page=3', { replace: true, state: { from: 'mail' } }],
  fragment: ['/list?page=3#end'],
  moved: ['/moved'],
  locked: ['/locked'],
  broken: ['/broken'],
}

export const REDIRECT = '/other?from=moved'

/** The guards and loaders that have run. */
export const log = (window.log = [])

/** Set by the test, ahead of the app. */
export const { hasAdapter = true } = window
