const FROM_MANY_SCRIPTS = 'éÉßя中あ٣€—\u00a0\u0301\u2028😀'

const NUMBERED = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2}))/gi

/** Two ranges overlap only if an end of one lies in the other, so the characters that are named stand for all. */
function samplesFor(sources: readonly string[]): Set<string> {
  const text = sources.join('')
  const ascii = Array.from({ length: 128 }, (_, code) => code)
  const numbered = Array.from(text.matchAll(NUMBERED), ([, a, b, c]) => parseInt(a ?? b ?? c ?? '', 16))
  return new Set([...[...ascii, ...numbered].map(code => String.fromCodePoint(code)), ...FROM_MANY_SCRIPTS, ...text])
}

/** The kinds of character that a pattern tells apart, each as the sources that accept it. */
export function alphabetOf(sources: readonly string[], flags: string): Set<string>[] {
  const tests = sources.map(source => ({ source, pattern: new RegExp(`^(?:${source})$`, flags.replace(/[gmy]/g, '')) }))
  const kinds = new Map<string, Set<string>>()
  for (const sample of samplesFor(sources)) {
    const accepting = tests.filter(({ pattern }) => pattern.test(sample)).map(({ source }) => source)
    kinds.set(JSON.stringify(accepting), new Set(accepting))
  }
  return [...kinds.values()]
}
