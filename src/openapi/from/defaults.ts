import { definitionOf, type Codec, type CodecDefinition, type Wire } from '../../codecs/codec.js'
import { UNTYPED } from '../../codecs/compound/untyped.js'
import type { Problem } from '../../codecs/problems.js'
import { isScalar } from '../../codecs/styles/shape.js'
import { fromJsonValue } from '../json-values.js'
import { LIMITS, type Shape } from '../shapes/shape.js'
import { withOptions, type Context } from './scalar-codec.js'

/** As in a declaration, a default may lie outside the limits, as `''` does under a `minLength`. */
function withoutLimits(codec: CodecDefinition): CodecDefinition {
  const lifted: readonly string[] = [...LIMITS, 'pattern']
  const options = Object.entries(codec.options).filter(([option]) => !lifted.includes(option))
  return { ...codec, options: Object.fromEntries(options) }
}

function readBack(codec: CodecDefinition, write: (problems: Problem[]) => Wire): unknown {
  const problems: Problem[] = []
  try {
    const wire = write(problems)
    const value = isScalar(codec) && typeof wire !== 'string' ? undefined : codec.decode(wire, problems)
    return problems.length ? undefined : value
  } catch {
    return undefined
  }
}

/** Adds the shape's default, if it can be read as a value of the codec's type. */
export function withDefault(codec: Codec<unknown>, shape: Shape, context: Context): Codec<unknown> {
  const given = shape.hints?.default ?? shape.default
  if (given === undefined) return codec
  const reader = withoutLimits(definitionOf(codec))
  // Documents have "10" for an integer, and "a,b" for a list.
  const loose = reader.type === 'array' && typeof given !== 'object' ? String(given).split(',').filter(Boolean) : given
  const value =
    readBack(reader, problems => reader.encode(fromJsonValue('', reader, given), problems)) ??
    readBack(reader, problems => UNTYPED.encode(loose, problems))
  if (value === undefined) context.report(`its default ${JSON.stringify(given)} does not fit it, so it has none`)
  return withOptions(codec, { default: value })
}
