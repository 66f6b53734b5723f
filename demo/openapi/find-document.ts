/** The document in some pasted text. What stood around it is blanked, so that a parser's line numbers still hold. */
export interface Found {
  language: 'JSON' | 'YAML'
  text: string
}

const FENCED = /^(```|~~~).*\n([^]*?)^\1 *$/gm
const OPENAPI_KEY = /^( *)["']?(?:openapi|swagger|paths)["']? *:/m
const KEY = /^["']?[\w$./-]+["']? *:(?:\s|$)/

const blanked = (text: string) => text.replace(/[^\n]/g, '')

/** A chat or a README has the document between Markdown's fences. */
function unfenced(text: string): string {
  const blocks = [...text.matchAll(FENCED)].filter(([, , body]) => /\b(?:openapi|swagger)["']? *:/.test(body!))
  const [block, ...others] = blocks
  if (!block) return text
  if (others.length) throw new Error(`The text holds ${blocks.length} OpenAPI documents; paste one`)
  return `${blanked(text.slice(0, block.index))}\n${block[2]}`
}

function jsonIn(text: string, start: number): string {
  const end = text.lastIndexOf('}') + 1
  return blanked(text.slice(0, start)) + text.slice(start, end > start ? end : undefined)
}

/** Leaves out the lines of prose before the first key, and after the last line that can belong to one. */
function yamlIn(text: string, indent: string): string {
  const lines = text.split('\n')
  const isKey = (line: string) => line.startsWith(indent) && KEY.test(line.slice(indent.length))
  const first = lines.findIndex(isKey)
  const last = lines.findLastIndex(line => isKey(line) || /^(?:\s+\S|- |[\]}])/.test(line))
  return lines.map((line, index) => (index < first || index > last ? '' : line)).join('\n')
}

/** Text that is neither counts as JSON, for which liveparams names the usual mistakes. */
export function findDocument(pasted: string): Found {
  const text = unfenced(pasted.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'))
  if (/^\s*(?:<|\[\s*[{"\]])/.test(text) || text.includes('\0')) return { language: 'JSON', text }

  const key = OPENAPI_KEY.exec(text)
  const isPlainKey = !!key && !/["']/.test(key[0])
  const brace = /^\s*\{/.test(text) ? text.indexOf('{') : text.search(/\{\s*"/)
  const opensFirst = brace >= 0 && (!key || brace < key.index)
  if (opensFirst && !isPlainKey) return { language: 'JSON', text: jsonIn(text, brace) }
  if (opensFirst && !text.slice(0, brace).trim()) return { language: 'YAML', text }
  if (key || KEY.test(text.trimStart())) return { language: 'YAML', text: yamlIn(text, key?.[1] ?? '') }
  return { language: 'JSON', text }
}
