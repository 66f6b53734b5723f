import { asCodec, definitionOf, type CodecDefinition, type Schema } from './codec.js'
import { errorFor } from './problems.js'
import { bindSchema } from './schema.js'
import { redefine } from './with-options.js'

function withPrefix(prefix: string, key: string, codec: CodecDefinition): CodecDefinition {
  const { name = key, aliases } = codec.options
  return redefine(codec, { options: { name: prefix + name, aliases: aliases?.map(alias => prefix + alias) } })
}

/** In the default style an object's properties are keys of the query. */
function withPrefixedProps(prefix: string, codec: CodecDefinition): CodecDefinition {
  const { style = 'form', explode = true } = codec.options
  if (!codec.props || style !== 'form' || !explode) return codec
  const props = Object.entries(codec.props).map(([key, prop]) => [key, withPrefix(prefix, key, prop)] as const)
  return redefine(codec, { props: Object.fromEntries(props) })
}

/**
 * The schema with a prefix on its keys, aliases and resets in the URL, so that two tables can share a page. The values
 * keep their keys: with the prefix `'users.'`, `page` is `users.page` in the URL alone.
 */
export function prefixed<S extends Schema>(prefix: string, schema: S): S {
  if (typeof prefix !== 'string') throw new TypeError("prefixed() takes the prefix first: prefixed('users.', schema)")
  const entries = bindSchema(schema).map(({ key, keys, resets }) => {
    if (!keys.length) throw errorFor(key, ': a record can take a prefix only in the style deepObject or brackets')
    const codec = withPrefixedProps(prefix, withPrefix(prefix, key, definitionOf(schema[key]!)))
    return [key, asCodec(redefine(codec, { options: { resets: resets.map(reset => prefix + reset) } }))]
  })
  return Object.fromEntries(entries) as S
}
