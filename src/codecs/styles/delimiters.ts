import { indexOrEnd } from '../../query/pairs.js'
import { decodeText, encodeText } from '../../query/percent.js'
import type { CodecDefinition } from '../codec.js'
import { escapeFor } from './escape.js'
import type { Format } from './format.js'
import { childrenOf, fieldsOf } from './shape.js'

// How several items share one value: between commas, unless the style names another delimiter.

const SPACE = { encoded: '%20', pattern: /%20|[+ ]/, escape: /* @__PURE__ */ escapeFor(' ') }
const PIPE = { encoded: '%7C', pattern: /%7C|\|/i, escape: /* @__PURE__ */ escapeFor('|') }

const delimiterOf = ({ style }: Format) => (style === 'spaceDelimited' ? SPACE : style === 'pipeDelimited' && PIPE)

export function joinItems(items: readonly string[], format: Format): string {
  const { encode } = format
  const delimiter = delimiterOf(format)
  if (delimiter) return items.map(item => encode(delimiter.escape.apply(item))).join(delimiter.encoded)
  // `allowReserved` would leave a comma in the data looking like a separator.
  const encodeItem = encode === encodeText ? encode : (item: string) => encode(item).replaceAll(',', '%2C')
  return items.reduce((text, item, index) => (index ? text + ',' : '') + encodeItem(item), '')
}

const COMMA_FREE_TYPES = ['integer', 'number', 'bigint', 'boolean', 'date', 'dateTime', 'bytes']

const hasComma = (text: unknown) => String(text).includes(',')

const mayHoldComma = ({ type, options }: CodecDefinition) =>
  !COMMA_FREE_TYPES.includes(type) && ((options as { enum?: readonly unknown[] }).enum?.some(hasComma) ?? true)

const partsMayHoldComma = (codec: CodecDefinition) =>
  codec.type === 'record' ||
  childrenOf(codec).some(mayHoldComma) ||
  fieldsOf(codec).some(field => field.names.some(hasComma))

export function splitItems(raw: string, format: Format, codec: CodecDefinition): string[] {
  const delimiter = delimiterOf(format)
  if (delimiter) return raw.split(delimiter.pattern).map(item => delimiter.escape.undo(decodeText(item)))
  // Where no part can hold a comma, `%2C` can only be a separator that URLSearchParams has encoded.
  const text = /%2C/i.test(raw) && !partsMayHoldComma(codec) ? raw.replace(/%2C/gi, ',') : raw
  // By hand, because `split` and `map` take twice as long on a short list.
  const items: string[] = []
  for (let start = 0, end; start <= text.length; start = end + 1) {
    end = indexOrEnd(text, ',', start)
    items.push(decodeText(text.slice(start, end)))
  }
  return items
}
