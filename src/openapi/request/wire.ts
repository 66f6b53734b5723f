import type { CodecDefinition, Wire } from '../../codecs/codec.js'
import { errorFor, ParamError } from '../../codecs/problems.js'
import { escapeFor } from '../../codecs/styles/escape.js'
import { formatOf, isNesting } from '../../codecs/styles/format.js'

// An API knows only OpenAPI, so it is sent none of the spellings that liveparams adds for its own URLs.

export const missing = (key: string): ParamError =>
  errorFor(key, ': expected a value for this required param, found none')

export const isEmpty = (wire: Wire): boolean => !(wire instanceof Map ? wire.size : wire.length)

/** Drops the empty lists and objects inside a value, as RFC 6570 does. */
export function withoutEmptyParts(wire: Wire): Wire {
  const stays = (part: Wire) => typeof part === 'string' || !isEmpty(part)
  if (typeof wire === 'string') return wire
  if (Array.isArray(wire)) return wire.map(withoutEmptyParts).filter(stays)
  return new Map(
    [...wire].map(([key, part]) => [key, withoutEmptyParts(part)] as const).filter(([, part]) => stays(part)),
  )
}

function textsIn(wire: Wire, keysOnly: boolean): string[] {
  if (typeof wire === 'string') return keysOnly ? [] : [wire]
  const keys = wire instanceof Map ? [...wire.keys()] : []
  return keys.concat([...wire.values()].flatMap(part => textsIn(part, keysOnly)))
}

/** Refuses a part that holds its style's delimiter. The API would take our escape for data, or split the part in two. */
export function refuseDelimiters(key: string, { options }: CodecDefinition, wire: Wire): void {
  const { style, explode } = formatOf(options)
  const byStyle: Record<string, string> = { spaceDelimited: ' ', pipeDelimited: '|', label: explode ? '.' : '' }
  const delimiters = isNesting(style) ? '[]' : byStyle[style]
  if (!delimiters || typeof wire === 'string') return
  const escape = escapeFor(...delimiters)
  const found = textsIn(wire, isNesting(style)).find(text => escape.apply(text) !== text)
  if (found === undefined) return
  throw errorFor(key, `: the style ${style} cannot send "${delimiters}" inside ${JSON.stringify(found)}`)
}
