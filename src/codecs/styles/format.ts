import { encodeKeepingReserved, encodeText } from '../../query/percent.js'
import type { CodecOptions, Style } from '../codec.js'
import { ParamError } from '../problems.js'

/** A param's style options, with OpenAPI's defaults filled in. */
export interface Format {
  readonly style: Style
  readonly explode: boolean
  encode(text: string): string
}

const STYLES = ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject', 'brackets', 'matrix', 'label', 'simple']

export const isNesting = (style: Style): boolean => style === 'deepObject' || style === 'brackets'

export const isDelimited = (style: Style): boolean => style === 'spaceDelimited' || style === 'pipeDelimited'

export function formatOf({ style = 'form', explode, allowReserved }: CodecOptions<unknown>): Format {
  return {
    style,
    explode: explode ?? (style === 'form' || isNesting(style)),
    encode: allowReserved ? encodeKeepingReserved : encodeText,
  }
}

/** What a style needs to know of a value. */
export interface Outline {
  kind: 'scalar' | 'array' | 'object'
  /** What it holds: scalars alone, lists of scalars too, or more than that. */
  holds: 'scalars' | 'lists' | 'more'
}

function misfitOf({ style, explode }: Format, { kind, holds }: Outline): string | undefined {
  if (!STYLES.includes(style)) return `there is no style ${style}; use one of ${STYLES.join(', ')}`
  if (isDelimited(style) && kind === 'scalar') return `${style} style is not applicable to strings; use form`
  if (isDelimited(style) && explode)
    return `${style} style with explode=true is not applicable; use form, or explode=false`
  if (style === 'deepObject' && kind !== 'object')
    return 'deepObject style only applies to objects; use form or brackets'
  if (isNesting(style))
    return explode ? undefined : `${style} style requires explode=true; leave explode out, or use form`
  const repeatsKeys = style === 'form' && explode && kind === 'object'
  if (holds === 'more' || (holds === 'lists' && !repeatsKeys)) {
    return `${style} style cannot hold nested values; use ${kind === 'object' ? 'deepObject, ' : ''}brackets or json()`
  }
}

/** Throws a `ParamError` that says what to use, if the style cannot hold such a value. */
export function checkFit(name: string, format: Format, outline: Outline): void {
  const misfit = misfitOf(format, outline)
  if (misfit) throw new ParamError(name, name ? `${name}: ${misfit}` : misfit)
}
