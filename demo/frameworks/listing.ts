import { create } from '../common/dom.js'

const LOCAL_IMPORT = /^import .* from '\..*\n/gm

/** Splits source so that every second piece is a string or a keyword. */
const AROUND_TOKENS = /('[^'\n]*'|"[^"\n]*"|\b(?:import|from|export|function|const|return)\b)/

const tokenOf = (text: string) => create('span', { className: /^['"]/.test(text) ? 'string' : 'keyword' }, text)

/** A file's source, coloured, without the imports of the demo's own files. */
export function listingOf(title: string, source: string): HTMLElement {
  const pieces = source.replace(LOCAL_IMPORT, '').trim().split(AROUND_TOKENS)
  const code = pieces.map((piece, index) => (index % 2 ? tokenOf(piece) : piece))
  return create(
    'figure',
    { className: 'code', tabIndex: 0 },
    create('figcaption', {}, title),
    create('pre', {}, ...code),
  )
}
