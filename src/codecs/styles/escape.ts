import { escapeOf } from '../../query/percent.js'

/** Keeps a style's delimiters apart from the same characters in the data. It works on decoded text. */
export interface Escape {
  apply(text: string): string
  undo(text: string): string
}

/**
 * A delimiter in the data is percent-encoded one more time than the rest, which survives routers that decode and
 * encode a query again. Text that already looks like such an escape gains a level too. All other text is untouched.
 */
export function escapeFor(...delimiters: string[]): Escape {
  const code = `(?:${delimiters.map(delimiter => escapeOf(delimiter).slice(1)).join('|')})`
  const toEscape = new RegExp(`[\\${delimiters.join('\\')}]|%(?=(?:25)*${code})`, 'g')
  const escaped = new RegExp(`%(?:${code}|25(?=(?:25)*${code}))`, 'g')
  return {
    apply: text => text.replace(toEscape, escapeOf),
    undo: text => (text.includes('%') ? text.replace(escaped, decodeURIComponent) : text),
  }
}
