// For development builds only. Call these behind a check of NODE_ENV, so that production bundles leave them out.

const given = /* @__PURE__ */ new Set<string>()

/** Once for each message, since a hook declares its param anew on each render. */
export function warnOnce(message: string): void {
  if (given.has(message)) return
  given.add(message)
  console.warn(`liveparams: ${message}`)
}

/** Our options, each with what other libraries call it, in lower case. */
const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  default: ['defaultvalue', 'initial', 'initialvalue', 'fallback', 'withdefault', 'value'],
  minimum: ['min', 'minvalue', 'gte'],
  maximum: ['max', 'maxvalue', 'lte'],
  exclusiveMinimum: ['gt'],
  exclusiveMaximum: ['lt'],
  multipleOf: ['step'],
  minLength: ['min', 'minimum'],
  maxLength: ['max', 'maximum'],
  minItems: ['min', 'minimum', 'minlength'],
  maxItems: ['max', 'maximum', 'maxlength'],
  uniqueItems: ['unique', 'distinct'],
  enum: ['values', 'options', 'choices', 'oneof'],
  pattern: ['regex', 'regexp', 'match'],
  name: ['key', 'urlkey', 'param'],
  aliases: ['alias'],
  separator: ['delimiter', 'sep'],
  style: ['arrayformat', 'separator', 'delimiter'],
  decode: ['parse', 'deserialize'],
  encode: ['serialize', 'stringify'],
  writeDefault: ['clearondefault', 'removedefaultsfromurl'],
  updateMode: ['history', 'mode', 'writemode', 'updatetype', 'replace', 'push'],
  revalidate: ['shallow'],
  debounce: ['debouncems', 'throttle', 'throttlems', 'limiturlupdates', 'delay', 'wait'],
  source: ['adapter', 'router'],
  onIssue: ['onerror'],
}

/** Names whose `true` is our `false`. */
const OPPOSITES = ['shallow', 'clearondefault', 'removedefaultsfromurl']

/** Whether what differs between two names is a letter or two, as a slip of the hand leaves. */
function isTypo(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length)
  let start = 0
  while (start < shorter && a[start] === b[start]) start++
  let end = 0
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++
  const shared = start + end
  return shared >= 2 && Math.max(a.length, b.length) - shared <= 2
}

function adviceOn(name: string, known: readonly string[]): string {
  const word = name.toLowerCase().replace(/[_-]/g, '')
  const meant =
    known.find(each => each.toLowerCase() === word) ??
    known.find(each => OTHER_NAMES[each]?.includes(word)) ??
    known.find(each => isTypo(each.toLowerCase(), word))
  if (!meant) return `Its options are ${known.join(', ')}.`
  return OPPOSITES.includes(word) ? `Use "${meant}", which means the opposite.` : `Did you mean "${meant}"?`
}

/** Warns of each option that would be ignored, and names the right one. `called` is such as `'integer()'`. */
export function warnOfUnknownOptions(called: string, options: unknown, known: readonly string[]): void {
  if (options == null) return
  if (typeof options !== 'object' || Array.isArray(options)) {
    const found = Array.isArray(options) ? 'list' : typeof options
    warnOnce(`${called} takes its options as an object, and ignores a ${found}. Its options are ${known.join(', ')}.`)
    return
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue
    warnOnce(`${called} has no option "${name}", and ignores it. ${adviceOn(name, known)}`)
  }
}
