const NEEDS_ENCODING = /[^\w.~-]/
const NEEDS_DECODING = /[%+]/

/** The percent escape of one ASCII punctuation character. */
export const escapeOf = (character: string): string => '%' + character.charCodeAt(0).toString(16).toUpperCase()

/** Encodes all but RFC 3986's unreserved characters. Half a surrogate pair becomes U+FFFD, as it does in `URL`. */
export function encodeText(text: string): string {
  if (!NEEDS_ENCODING.test(text)) return text
  try {
    return encodeURIComponent(text).replace(/[!'()*]/g, escapeOf)
  } catch {
    return encodeText(text.replace(/\p{Cs}/gu, '\uFFFD'))
  }
}

/** OpenAPI's `allowReserved`. What would end the pair or change on its way through a browser stays encoded. */
export const encodeKeepingReserved = (text: string): string =>
  encodeText(text).replace(/%(2[1489ACF]|3[ABF]|40)/g, decodeURIComponent)

/** Turns each `+` into a space, in less time than `replaceAll` takes on a short text. */
export function withSpaces(raw: string): string {
  let spaced = ''
  let start = 0
  for (let plus = raw.indexOf('+'); plus >= 0; plus = raw.indexOf('+', start)) {
    spaced += raw.slice(start, plus) + ' '
    start = plus + 1
  }
  return spaced + raw.slice(start)
}

/** A broken escape stays as it is, and broken UTF-8 becomes U+FFFD. */
export function decodeEscapes(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    // Only ASCII runs go to URLSearchParams: Node 20's garbles other text that stands beside a broken escape.
    return text.replace(/%[%\da-f]+/gi, run => new URLSearchParams('=' + run).get('')!)
  }
}

/** Decodes as the WHATWG urlencoded parser does. */
export const decodeText = (raw: string): string => (NEEDS_DECODING.test(raw) ? decodeEscapes(withSpaces(raw)) : raw)

/** Whether decoding loses bytes that are not UTF-8, as it does of Latin-1's `M%FCller`. */
export function hasBrokenUtf8(raw: string): boolean {
  // A U+FFFD that was written as one is no loss.
  return /%[89a-f]/i.test(raw) && decodeText(raw.replace(/%EF%BF%BD|\uFFFD/gi, '?')).includes('\uFFFD')
}

/** Decodes text from outside a query, where a plus is a plus. */
export const decodeKeepingPlus = (raw: string): string => decodeText(raw.replaceAll('+', '%2B'))
