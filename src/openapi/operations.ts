import { isPlainObject } from '../codecs/kinds.js'
import { fieldsOf, readDocument, textOf, type Fields, type OpenAPIDocument } from './document.js'
import { dereference } from './refs.js'

/** One operation of a document. */
export interface OperationSummary {
  /** What `fromOpenAPI` and `requestUrl` take: its `operationId` if it has one of its own, else `'GET /pets'`. */
  id: string
  method: string
  path: string
  summary: string | undefined
  /** The names between braces in its path. */
  pathParams: string[]
}

export interface Operation {
  document: Fields
  method: string
  path: string
  pathItem: Fields
  fields: Fields
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']

export const PLACEHOLDER = /\{([^{}]+)\}/g

const routeOf = ({ method, path }: Operation) => `${method} ${path}`

/** A path whose `$ref` cannot be followed does not keep the others from being used. */
function scan(document: Fields): { operations: Operation[]; failures: string[] } {
  const operations: Operation[] = []
  const failures: string[] = []
  for (const [path, item] of Object.entries(fieldsOf(document.paths))) {
    if (path.startsWith('x-')) continue
    try {
      const pathItem = dereference(document, item)
      const standard = Object.entries(pathItem).filter(([key]) => METHODS.includes(key))
      for (const [method, fields] of [...standard, ...Object.entries(fieldsOf(pathItem.additionalOperations))]) {
        if (isPlainObject(fields)) operations.push({ document, method: method.toUpperCase(), path, pathItem, fields })
      }
    } catch (error) {
      failures.push(`${path}: ${(error as Error).message}`)
    }
  }
  return { operations, failures }
}

export function findOperation(source: OpenAPIDocument, id: string): Operation {
  if (typeof id !== 'string') throw new TypeError('Expected an operationId, or a name such as "GET /pets"')
  const { operations, failures } = scan(readDocument(source))
  const named = operations.filter(({ fields }) => fields.operationId === id)
  if (named.length > 1) {
    throw new Error(`Several operations have the id "${id}"; name one of ${named.map(routeOf).join(', ')}`)
  }
  const route = id.trim().replace(/^(\S+)\s+/, (_, method: string) => method.toUpperCase() + ' ')
  const operation = named[0] ?? operations.find(each => routeOf(each) === route)
  if (operation) return operation

  const failure = failures.find(each => each.startsWith(route.replace(/^\S+ /, '') + ':')) ?? failures[0]
  const advice = failure ? `It may be under ${failure}` : 'Give an operationId, or a name such as "GET /pets"'
  throw new Error(`The document has no operation "${id}". ${advice}`)
}

/** The operations of a document in its own order, for a person to pick from. Throws if the document is broken. */
export function listOperations(document: OpenAPIDocument): OperationSummary[] {
  const { operations, failures } = scan(readDocument(document))
  if (failures[0] && !operations.length) throw new Error(failures[0])
  const ids = operations.map(({ fields }) => textOf(fields.operationId))
  return operations.map((operation, index) => {
    const { method, path, fields } = operation
    const id = ids[index]
    return {
      id: id && ids.indexOf(id) === ids.lastIndexOf(id) ? id : routeOf(operation),
      method,
      path,
      summary: textOf(fields.summary),
      pathParams: [...new Set(Array.from(path.matchAll(PLACEHOLDER), ([, name]) => name!))],
    }
  })
}
