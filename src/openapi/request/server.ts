import { errorFor } from '../../codecs/problems.js'
import { fieldsOf, listOf, textOf, type Fields } from '../document.js'
import { PLACEHOLDER, type Operation } from '../operations.js'
import { withDatesAsText } from '../yaml-dates.js'

export interface ServerOptions {
  /**
   * A base URL, or an index into `servers`. Unless given, it is the first server of the operation, else of its path,
   * else of the document. It is not checked, so send no credentials to the server of a document that you do not trust.
   */
  server?: string | number
  /** Values for the variables in the server's URL, in place of their defaults. They are inserted as they are. */
  variables?: Readonly<Record<string, string | number | undefined>>
}

function swaggerServer({ document, fields }: Operation): Fields {
  const schemes = listOf(fields.schemes ?? document.schemes)
  const scheme = schemes.includes('https') ? 'https' : (textOf(schemes[0]) ?? 'https')
  const host = textOf(document.host)
  return { url: (host ? `${scheme}://${host}` : '') + (textOf(document.basePath) ?? '') }
}

function serversOf(operation: Operation): Fields[] {
  const { fields, pathItem, document } = operation
  const nearest = [fields, pathItem, document].map(each => listOf(each.servers)).find(servers => servers.length)
  // With neither `servers` nor a `host`, that is the origin of the page.
  return nearest?.map(fieldsOf) ?? [swaggerServer(operation)]
}

/** The base URL of an operation, with no slash at its end. */
export function serverUrl(operation: Operation, { server = 0, variables = {} }: ServerOptions): string {
  const servers = serversOf(operation)
  const chosen =
    typeof server === 'number' ? servers[server] : (servers.find(({ url }) => url === server) ?? { url: server })
  const url = textOf(chosen?.url)
  if (url === undefined)
    throw new Error(`${operation.method} ${operation.path} has no server with a "url" at index ${server}`)

  const filled = url.replace(PLACEHOLDER, (_, name: string) => {
    const declared = fieldsOf(fieldsOf(chosen!.variables)[name])
    const value = (Object.hasOwn(variables, name) ? variables[name] : undefined) ?? withDatesAsText(declared.default)
    if (value == null) throw errorFor(name, ': expected a value for this server variable, found none')
    const members = listOf(withDatesAsText(declared.enum)).map(String)
    if (members.length && !members.includes(String(value))) {
      throw errorFor(name, `: expected one of ${members.join(', ')}, found ${JSON.stringify(value)}`)
    }
    return String(value)
  })
  return filled.trim().replace(/\/$/, '')
}
