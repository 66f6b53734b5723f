import type { RawPair } from '../../query/pairs.js'
import { encodeText } from '../../query/percent.js'
import type { CodecDefinition, Layout, Wire } from '../codec.js'
import { pathOf } from './bracket-keys.js'
import { joinItems } from './delimiters.js'
import { flatPairs, isListKey, readFlat } from './flat.js'
import { checkFit, formatOf, isNesting, type Format, type Outline } from './format.js'
import { readBrackets } from './read-brackets.js'
import { childrenOf, fieldsOf, isScalar } from './shape.js'
import { writeBrackets } from './write-brackets.js'

export function outlineOf(codec: CodecDefinition): Outline {
  const nested = childrenOf(codec).filter(child => !isScalar(child))
  const onlyLists = nested.every(child => child.type === 'array' && isScalar(child.item!))
  return {
    kind: isScalar(codec) ? 'scalar' : codec.type === 'array' ? 'array' : 'object',
    holds: !nested.length ? 'scalars' : onlyLists ? 'lists' : 'more',
  }
}

/** Writes a wire in any of the styles that a query takes. */
export function writeQueryStyle(name: string, wire: Wire, format: Format): string {
  if (isNesting(format.style)) return writeBrackets(encodeText(name), wire, format)
  // `name=` means "not set", so the empty object is spelled as it is in brackets.
  if (wire instanceof Map && !wire.size) return encodeText(name + '[]') + '='
  let query = ''
  for (const [key, raw] of flatPairs(name, wire, format)) query += `${query && '&'}${key}=${raw}`
  return query
}

type Reader = Omit<Layout, 'write'>

function nestedReader(name: string, codec: CodecDefinition): Reader {
  return {
    keys: [name],
    owns: key => (key[name.length] === '[' ? key.slice(0, name.length) : key) === name,
    read: (pairs, problems) => readBrackets(pairs, key => pathOf(key, name.length), codec, problems),
  }
}

const flatListReader = (name: string, codec: CodecDefinition, format: Format): Reader => ({
  keys: [name],
  owns: key => isListKey(key, name),
  read: (pairs, problems) => readFlat(pairs, format, codec, problems),
})

function flatObjectReader(name: string, codec: CodecDefinition, format: Format): Reader {
  const emptyKey = name + '[]'
  const fields = format.explode ? fieldsOf(codec) : []
  const keys = [...(format.explode ? fields.flatMap(field => field.names) : [name]), emptyKey]
  const lists = fields.flatMap(field => (field.codec.type === 'array' ? field.names : []))
  const takesTheRest = format.explode && !codec.props
  const holdsData = ({ key, raw }: RawPair) => raw || key !== emptyKey
  return {
    keys: takesTheRest ? [] : keys,
    owns: key => takesTheRest || keys.includes(key) || lists.some(list => isListKey(key, list)),
    read(pairs, problems) {
      const data = pairs.filter(holdsData)
      return data.length ? readFlat(data, format, codec, problems) : new Map()
    },
  }
}

/** Where a list, an object or a record stands in a query. */
export function compoundLayout(this: CodecDefinition, name: string): Layout {
  const format = formatOf(this.options)
  checkFit(name, format, outlineOf(this))
  const readerFor = isNesting(format.style) ? nestedReader : this.type === 'array' ? flatListReader : flatObjectReader
  const prefix = encodeText(name) + '='
  // A list in one pair needs none of the general writer's work, which shows in the speed of `formatQuery`.
  const write: Layout['write'] =
    this.type === 'array' && !format.explode
      ? wire => prefix + joinItems(wire as string[], format)
      : wire => writeQueryStyle(name, wire, format)
  return { ...readerFor(name, this, format), write }
}
