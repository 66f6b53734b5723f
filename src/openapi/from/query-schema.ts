import { asCodec, definitionOf, type Codec, type Schema } from '../../codecs/codec.js'
import { bindParam } from '../../codecs/param.js'
import { string } from '../../codecs/scalars/string.js'
import { bindSchema } from '../../codecs/schema.js'
import { isScalar, namesOf } from '../../codecs/styles/shape.js'
import { withoutUndefined } from '../document.js'
import { paramCodec } from './param-codec.js'
import type { Parameter, Report } from './parameters.js'
import type { FormatOptions } from './scalar-codec.js'

export interface QueryOptions extends FormatOptions {
  /**
   * `false` leaves out an object with no `properties` in the default style. Such a param takes every key of the page
   * that no other claims, a token too.
   */
  freeForm?: boolean
}

type Entry = readonly [key: string, codec: Codec<unknown>]

function canShare(entry: Entry, others: Entry[]): boolean {
  try {
    for (const other of others) bindSchema(Object.fromEntries([entry, other]))
    return true
  } catch {
    return false
  }
}

/** A param that claims another's key gives way: an object loses those properties, and anything else becomes text. */
function givingWay([key, codec]: Entry, others: Entry[], report: Report): Entry[] {
  const definition = definitionOf(codec)
  const claims = others.map(other => bindParam(...other)).filter(other => other.keys.length)
  const props = Object.entries(definition.props ?? {})
  const taken = props.filter(prop => namesOf(...prop).some(name => claims.some(other => other.owns(name))))
  const kept = props.filter(prop => !taken.includes(prop))
  const options = { ...definition.options, default: undefined }
  const smaller: Entry = [key, asCodec({ ...definition, options, props: Object.fromEntries(kept) })]
  if (kept.length && canShare(smaller, others)) {
    report(
      key,
      `other params have the keys of its properties ${taken.map(([name]) => name).join(', ')}, so those are left out`,
    )
    return [smaller]
  }
  const { name, required, description } = definition.options
  const text: Entry = [key, string(withoutUndefined({ name, required, description }))]
  const fits = canShare(text, others)
  report(key, `another param claims the same keys, so it is ${fits ? 'read as text' : 'left out'}`)
  return fits ? [text] : []
}

/** Objects come last, since they can spare a property. Longer names go first, so that `ids` cannot claim `ids[]`. */
function byPrecedence([a, first]: Entry, [b, second]: Entry): number {
  return Number(!!definitionOf(first).props) - Number(!!definitionOf(second).props) || b.length - a.length
}

const isFreeForm = (entry: Entry) => !bindParam(...entry).keys.length

/** The schema of some query params. `params()` always takes it, whatever keys they share. */
export function querySchema(parameters: Parameter[], options: QueryOptions, report: Report): Schema {
  const { freeForm = true, ...formats } = options
  const declared = parameters.map((parameter): Entry => {
    const { key } = parameter
    return [key, paramCodec(parameter, 'query', { ...formats, report: reason => report(key, reason) })]
  })
  const unwanted = freeForm ? [] : declared.filter(isFreeForm)
  for (const [key] of unwanted) report(key, 'it is a free-form object, so it is left out')

  const entries = declared.filter(entry => !unwanted.includes(entry))
  const settled = entries.filter(([, codec]) => isScalar(definitionOf(codec)))
  for (const entry of entries.filter(each => !settled.includes(each)).sort(byPrecedence)) {
    settled.push(...(canShare(entry, settled) ? [entry] : givingWay(entry, settled, report)))
  }
  for (const [key] of settled.filter(isFreeForm)) {
    report(key, 'it is a free-form object, so it takes every other key of the page, a token too; see freeForm: false')
  }
  return Object.fromEntries(entries.flatMap(([key]) => settled.filter(([other]) => other === key)))
}
