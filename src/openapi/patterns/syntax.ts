/** A regular expression, as far as it bears on how a match is searched for. */
export type Node =
  | { kind: 'character'; source: string }
  | { kind: 'assertion'; source: string; body?: Node }
  | { kind: 'sequence' | 'choice'; parts: Node[] }
  | { kind: 'repeat'; body: Node; min: number; max: number }

const CLASS = String.raw`\[(?:\\.|[^\]\\])*\]`
const ESCAPE = String.raw`\\(?:[pPu]\{[^{}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^<>]*>|\d+|.)`
const OPENING = String.raw`\((?:\?(?:<?[=!]|<[^<>]*>|[a-z-]*:))?`
const QUANTIFIER = String.raw`(?:[*+?]|\{\d+(?:,\d*)?\})\??`

export const tokensOf = (source: string): string[] =>
  source.match(new RegExp([CLASS, ESCAPE, OPENING, QUANTIFIER, '.'].join('|'), 'gsu')) ?? []

function boundsOf(token = ''): { min: number; max: number } | undefined {
  if (token.startsWith('*')) return { min: 0, max: Infinity }
  if (token.startsWith('+')) return { min: 1, max: Infinity }
  if (token.startsWith('?')) return { min: 0, max: 1 }
  const [, min, max = min] = /^\{(\d+)(?:,(\d*))?\}/.exec(token) ?? []
  return min ? { min: Number(min), max: max ? Number(max) : Infinity } : undefined
}

/** Takes a source that `RegExp` accepts. */
export function parsePattern(source: string): Node {
  const ahead = tokensOf(source).reverse()

  function atom(token: string): Node {
    if (token.startsWith('(')) {
      const body = choice()
      ahead.pop()
      return /^\(\?<?[=!]$/.test(token) ? { kind: 'assertion', source: token, body } : body
    }
    if (/^(?:[$^]|\\[bB])$/.test(token)) return { kind: 'assertion', source: token }
    if (!/^\\(?:[1-9]|k<)/.test(token)) return { kind: 'character', source: token }
    // A backreference has one way to match, of text that is not known here.
    const parts: Node[] = [
      { kind: 'character', source: '[^]' },
      { kind: 'assertion', source: token },
    ]
    return { kind: 'sequence', parts }
  }

  function sequence(): Node {
    const parts: Node[] = []
    while (ahead.length && ahead.at(-1) !== '|' && ahead.at(-1) !== ')') {
      const body = atom(ahead.pop()!)
      const bounds = boundsOf(ahead.at(-1))
      if (bounds) ahead.pop()
      parts.push(bounds ? { kind: 'repeat', body, ...bounds } : body)
    }
    return { kind: 'sequence', parts }
  }

  function choice(): Node {
    const parts = [sequence()]
    while (ahead.at(-1) === '|') {
      ahead.pop()
      parts.push(sequence())
    }
    return { kind: 'choice', parts }
  }

  return choice()
}
