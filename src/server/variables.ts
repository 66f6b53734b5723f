/** An environment variable that is set, under the name that it was found by. */
export interface Variable {
  readonly name: string
  readonly value: string
}

export type ReadVariable = (name: string) => Variable | undefined

/** What frameworks put before a variable that they let into the browser. */
const PUBLIC_PREFIXES = [
  'NEXT_PUBLIC_',
  'VITE_',
  'PUBLIC_',
  'NUXT_PUBLIC_',
  'NUXT_ENV_',
  'EXPO_PUBLIC_',
  'REACT_APP_',
  'GATSBY_',
  'VUE_APP_',
  'REDWOOD_ENV_',
  'SANITY_STUDIO_',
]

/** Blank variables count as not set, and so does all but text, such as a Worker's bindings. */
export function variablesOf(env: object): ReadVariable {
  return wanted => {
    // Not for other names: PUBLIC_URL, for one, is not Netlify's URL.
    const prefixes = /^(APP|VERCEL)_/.test(wanted) ? ['', ...PUBLIC_PREFIXES] : ['']
    for (const name of prefixes.map(prefix => prefix + wanted)) {
      const value = (env as Record<string, unknown>)[name]
      if (typeof value === 'string' && value.trim()) return { name, value: value.trim() }
    }
  }
}

export const show = ({ name, value }: Variable): string => `${name}=${value}`

export const processEnv = (): Record<string, string | undefined> =>
  (globalThis as { process?: { env?: Record<string, string> } }).process?.env ?? {}
