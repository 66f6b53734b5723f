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
  const codes = delimiters.map(delimiter => escapeOf(delimiter).slice(1)).join('|')
  const toEscape = new RegExp(
    `[${delimiters.map(delimiter => '\\' + delimiter).join('')}]|%(?=(?:25)*(?:${codes}))`,
    'g',
  )
  const escaped = new RegExp(`%(?:${codes}|25(?=(?:25)*(?:${codes})))`, 'g')
  return {
    apply: text => text.replace(toEscape, escapeOf),
    undo: text => text.replace(escaped, decodeURIComponent),
  }
}
