import type { Pair } from '../../query/pairs.js'
import { encodeText } from '../../query/percent.js'
import type { CodecDefinition, Layout, Wire } from '../codec.js'
import { readBrackets, writeBrackets } from './brackets.js'
import { flatPairs, isListKey, readFlat } from './flat.js'
import { checkFit, formatOf, isNesting, type Format, type Outline } from './format.js'
import { childrenOf, isScalar, namesOf } from './shape.js'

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
  if (isNesting(format.style)) return writeBrackets(name, wire, format)
  // `name=` means "not set", so the empty object is spelled as it is in brackets.
  if (wire instanceof Map && !wire.size) return encodeText(name + '[]') + '='
  return flatPairs(name, wire, format)
    .map(([key, raw]) => key + '=' + raw)
    .join('&')
}

/** The keys of a list or an object in a flat style. */
function flatClaim(name: string, codec: CodecDefinition, { explode }: Format): Pick<Layout, 'keys' | 'owns'> {
  if (codec.type === 'array') return { keys: [name], owns: key => isListKey(key, name) }
  if (explode && !codec.props) return { keys: [], owns: () => true }

  const props = explode ? Object.entries(codec.props!) : []
  const keys = [...(explode ? props.flatMap(([key, prop]) => namesOf(key, prop)) : [name]), name + '[]']
  const lists = props.flatMap(([key, prop]) => (prop.type === 'array' ? namesOf(key, prop) : []))
  return { keys, owns: key => keys.includes(key) || lists.some(list => isListKey(key, list)) }
}

/** Where a list, an object or a record stands in a query. */
export function compoundLayout(this: CodecDefinition, name: string): Layout {
  const format = formatOf(this.options)
  checkFit(name, format, outlineOf(this))
  const write = (wire: Wire) => writeQueryStyle(name, wire, format)

  if (isNesting(format.style)) {
    const prefix = name + '['
    return {
      keys: [name],
      owns: key => key === name || key.startsWith(prefix),
      read: (pairs, problems) => readBrackets(name, pairs, this, problems),
      write,
    }
  }

  const marksEmpty = ({ key, raw }: Pair) => !raw && key === name + '[]'
  return {
    ...flatClaim(name, this, format),
    read: (pairs, problems) => {
      const filled = this.type === 'array' ? pairs : pairs.filter(pair => !marksEmpty(pair))
      return filled.length ? readFlat(filled, format, this, problems) : new Map()
    },
    write,
  }
}
