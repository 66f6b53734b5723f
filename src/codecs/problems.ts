import { MAX_QUERY_LENGTH } from '../query/pairs.js'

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
  declare readonly key: string

  constructor(key: string, message: string) {
    super(message)
    this.key = key
  }
}

/** The part of a message that follows the param's name: the way to the bad part, and the reason. `[0][id]: expected …` */
export type Problem = string

export const MISSING: Problem = ': expected a value, found none'

export const NOT_UTF8: Problem = ': expected text in UTF-8, found other bytes'

export const TOO_LONG: Problem = `: expected a query of at most ${MAX_QUERY_LENGTH} characters, found a longer one`

export const errorFor = (key: string, problem: Problem): ParamError => new ParamError(key, key + problem)

/** Always caught, and turned into a problem. Not an `Error`, whose stack would make a list of bad items 50 times slower. */
export function refuse(expected: string): never {
  throw `expected ${expected}`
}

function quote(found: unknown): string {
  if (typeof found === 'string') return JSON.stringify(found.length > 60 ? found.slice(0, 60) + '…' : found)
  if (Array.isArray(found)) return `a list of ${found.length}`
  return found && typeof found === 'object' ? 'an object' : String(found)
}

export const problemOf = (error: unknown, found: unknown): Problem =>
  `: ${error instanceof Error ? error.message : String(error)}, found ${quote(found)}`
