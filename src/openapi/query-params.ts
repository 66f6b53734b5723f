import type { CodecOptions, Wire } from '../codecs/codec.js'
import { UNTYPED } from '../codecs/compound/untyped.js'
import { PATH_STYLES, writeValue } from '../codecs/param.js'
import { errorFor, TOO_LONG } from '../codecs/problems.js'
import { checkFit, formatOf, isDelimited, type Outline } from '../codecs/styles/format.js'
import { writeQueryStyle } from '../codecs/styles/layout.js'
import { warnOfUnknownOptions } from '../codecs/unknown-options.js'
import { MAX_QUERY_LENGTH } from '../query/pairs.js'
import { writePathStyle } from './path-styles.js'

declare const process: { env: { NODE_ENV?: string } }

/** How `QueryParams` writes one value. `explode` is true unless given, but for the two delimited styles. */
export type StyleOptions = Pick<CodecOptions<never>, 'style' | 'explode' | 'allowReserved'>

function outlineOf(wire: Wire): Outline {
  if (typeof wire === 'string') return { kind: 'scalar', holds: 'scalars' }
  const nested = [...wire.values()].filter(child => typeof child !== 'string')
  const onlyLists = nested.every(child => Array.isArray(child) && child.every(item => typeof item === 'string'))
  return {
    kind: Array.isArray(wire) ? 'array' : 'object',
    holds: !nested.length ? 'scalars' : onlyLists ? 'lists' : 'more',
  }
}

function serialize(name: string, value: unknown, { style = 'form', explode, allowReserved }: StyleOptions): string {
  // OpenAPI's table writes an undefined value as an empty one, in the styles that can hold a scalar.
  if (value == null && (isDelimited(style) || style === 'deepObject')) return ''
  const format = formatOf({ style, explode: explode ?? !isDelimited(style), allowReserved })
  const write = PATH_STYLES.includes(style) ? writePathStyle : writeQueryStyle
  return writeValue(
    name,
    UNTYPED,
    wire => {
      checkFit(name, format, outlineOf(wire))
      return write(name, wire, format)
    },
    value ?? '',
  )
}

/**
 * Builds a query, or the params of a path, from untyped values in any OpenAPI style. It explodes unless told otherwise
 * in every style that can, while a codec follows OpenAPI, where the path styles do not. It writes `undefined` as an
 * empty value.
 */
export class QueryParams {
  readonly #params: { name: string; value: unknown }[] = []
  #text = ''
  /** Path styles bring their own punctuation, so `&` only stands between the params of a query. */
  #hasQuery = false

  /** Adds a param. Throws a `ParamError`, and adds nothing, if the style does not fit the value. */
  append(name: string, value: unknown, options: StyleOptions = {}): void {
    try {
      if (process.env.NODE_ENV !== 'production')
        warnOfUnknownOptions('append()', options, ['style', 'explode', 'allowReserved'])
    } catch {
      // A page with no bundler has no `process`.
    }
    const text = serialize(name, value, options)
    const isQuery = text !== '' && !PATH_STYLES.includes(options.style)
    const joined = this.#text + (isQuery && this.#hasQuery ? '&' : '') + text
    if (joined.length > MAX_QUERY_LENGTH) throw errorFor(name, TOO_LONG)
    this.#text = joined
    this.#hasQuery ||= isQuery
    this.#params.push({ name, value })
  }

  /** The first value that was appended under a name. */
  get(name: string): unknown {
    return this.getAll(name)[0]
  }

  /** Every value that was appended under a name, in order. */
  getAll(name: string): unknown[] {
    return this.#params.filter(param => param.name === name).map(param => param.value)
  }

  /** The params in the order in which they were appended, with no `?`. */
  toString(): string {
    return this.#text
  }
}
