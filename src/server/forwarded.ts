const TOKEN = "[\\w!#$%&'*+.^`|~-]+"
// RFC 7239 wants quotes around a value with a port, but many proxies leave them out.
const VALUE = String.raw`([^\s",;]*)|"((?:[^"\\]|\\.)*)"`
const PAIR = String.raw`[ \t]*(?:(${TOKEN})=(?:${VALUE})[ \t]*)?(;|,|$)`

/**
 * The elements of an RFC 7239 `Forwarded` header, one for each proxy, with their names in lower case. One fault spoils
 * the whole: a quote that a client left open would otherwise swallow what the proxy added after it.
 */
export function parseForwarded(header: string): Map<string, string>[] | undefined {
  const pair = new RegExp(PAIR, 'y')
  const elements = [new Map<string, string>()]
  while (pair.lastIndex < header.length) {
    const match = pair.exec(header)
    if (!match) return undefined
    const [, name, bare, quoted = '', separator] = match
    const element = elements.at(-1)!
    if (name && element.has(name.toLowerCase())) return undefined
    if (name) element.set(name.toLowerCase(), bare ?? quoted.replace(/\\(.)/g, '$1'))
    if (separator === ',') elements.push(new Map())
  }
  return elements.filter(element => element.size)
}
