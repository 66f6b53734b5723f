/** Why the URL's text for a param was not accepted. */
export interface Issue {
  /** The param's key in its schema. */
  key: string
  /** Names what was expected and what was found. It quotes the URL, so show it as text, never as HTML. */
  message: string
}

/** Thrown by a write of a value that its codec does not accept, and by a declaration that cannot work. */
export class ParamError extends Error {
  override name = 'ParamError'
  /** The param's key in its schema. */
  readonly key: string

  constructor(key: string, message: string) {
    super(message)
    this.key = key
  }
}

/** An issue that does not know its param yet. */
export interface Problem {
  /** The way from the param to the bad part, such as `[0][key]`. */
  path: string
  reason: string
}

/** Always caught, and turned into a problem. Not an `Error`, whose stack would make a list of bad items 50 times slower. */
export function refuse(expected: string): never {
  throw `expected ${expected}`
}

function quote(found: unknown): string {
  if (typeof found === 'string') return JSON.stringify(found.length > 60 ? found.slice(0, 60) + '…' : found)
  if (Array.isArray(found)) return `a list of ${found.length}`
  return found && typeof found === 'object' ? 'an object' : String(found)
}

export const problemOf = (error: unknown, found: unknown): Problem => ({
  path: '',
  reason: `${error instanceof Error ? error.message : String(error)}, found ${quote(found)}`,
})

export const messageOf = (name: string, { path, reason }: Problem): string => `${name}${path}: ${reason}`
