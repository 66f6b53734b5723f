import { LineCounter, parseAllDocuments, visit, type Alias, type Document } from 'yaml'

// Enough for a document that shares its params by alias, and too few for one that doubles at every level.
const MAX_ALIASES = 10_000

function refuseFalseIndents(text: string): void {
  const line = text.split('\n').findIndex(each => /^ *\u00A0/.test(each)) + 1
  if (line) throw new Error(`Line ${line} is indented with no-break spaces, as on a web page. Copy the raw file.`)
}

function strayAlias(document: Document): Alias | undefined {
  const anchors = new Set<string | undefined>()
  const strays: Alias[] = []
  visit(document, {
    Value: (_, { anchor }) => void anchors.add(anchor),
    Alias(_, alias) {
      if (!anchors.has(alias.source)) strays.push(alias)
    },
  })
  return strays[0]
}

/** Throws an error that names the line. */
export function parseYaml(text: string): object {
  refuseFalseIndents(text)
  const lineCounter = new LineCounter()
  const documents = parseAllDocuments(text, { merge: true, prettyErrors: false, logLevel: 'error', lineCounter })
  const [error] = documents.flatMap(({ errors }) => errors)
  function refuse(reason: string, position = 0): never {
    throw new Error(`The OpenAPI document is not valid YAML: ${reason} (line ${lineCounter.linePos(position).line})`)
  }
  if (error) refuse(error.message, error.pos[0])
  const stray = documents.map(strayAlias).find(Boolean)
  if (stray) refuse(`the alias *${stray.source} has no anchor`, stray.range?.[0])

  const described = documents.filter(each => each.has('openapi') || each.has('swagger'))
  if (described.length > 1) throw new Error(`The text holds ${described.length} OpenAPI documents; paste one`)
  return (described[0] ?? documents[0])?.toJS({ maxAliasCount: MAX_ALIASES })
}
