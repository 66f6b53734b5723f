import { isScalar, LineCounter, parseAllDocuments, visit, type Document } from 'yaml'

// Enough for a document that shares its params by alias, and too few for one that doubles at every level.
const MAX_ALIASES = 10_000

const NO_BREAK_SPACE = '\u00A0'
const COPIED_SPACES = 'it has no-break spaces, as text from a web page does; copy the raw file'

interface Fault {
  reason: string
  position: number
}

/** What the parser refuses, and what it lets pass although the document cannot be meant so. */
function faultsOf(document: Document): Fault[] {
  const faults = document.errors.map(({ message, pos }) => ({ reason: message, position: pos[0] }))
  const anchors = new Set<string | undefined>()
  visit(document, {
    Value: (_, { anchor }) => void anchors.add(anchor),
    Alias(_, { source, range }) {
      if (!anchors.has(source)) faults.push({ reason: `the alias *${source} has no anchor`, position: range?.[0] ?? 0 })
    },
    Pair(_, { key }) {
      if (!isScalar(key) || !String(key.value).startsWith(NO_BREAK_SPACE)) return
      faults.push({ reason: COPIED_SPACES, position: key.range?.[0] ?? 0 })
    },
  })
  return faults.sort((a, b) => a.position - b.position)
}

/** Throws an error that names the line. */
export function parseYaml(text: string): object {
  const lineCounter = new LineCounter()
  const documents = parseAllDocuments(text, { merge: true, prettyErrors: false, logLevel: 'error', lineCounter })
  const [fault] = documents.flatMap(faultsOf)
  if (fault) {
    const { line } = lineCounter.linePos(fault.position)
    const reason = text.split('\n')[line - 1]?.includes(NO_BREAK_SPACE) ? COPIED_SPACES : fault.reason
    throw new Error(`The OpenAPI document is not valid YAML: ${reason} (line ${line})`)
  }

  const described = documents.filter(each => each.has('openapi') || each.has('swagger'))
  if (described.length > 1) throw new Error(`The text holds ${described.length} OpenAPI documents; paste one`)
  return (described[0] ?? documents[0])?.toJS({ maxAliasCount: MAX_ALIASES })
}
