import type { CodecDefinition, CodecType } from './codec.js'
import { warnOfUnknownOptions } from './unknown-options.js'

// The names stand here and not beside their codecs, so that production bundles leave them out.

const COMMON = ['default', 'required', 'name', 'aliases', 'resets', 'writeDefault', 'description', 'allowReserved']

function ownOptions(type: CodecType): string[] {
  switch (type) {
    case 'string':
      // `format` is not checked, but is carried from one OpenAPI document into the next.
      return ['enum', 'pattern', 'minLength', 'maxLength', 'format']
    case 'integer':
    case 'number':
    case 'bigint':
      return ['enum', 'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']
    case 'boolean':
      return ['blank']
    case 'timestamp':
      return ['unit']
    case 'bytes':
      return ['encoding', 'length']
    case 'json':
      return ['types']
    case 'custom':
      return ['decode', 'encode']
    case 'list':
      return ['separator']
    case 'array':
      return ['minItems', 'maxItems', 'uniqueItems']
    default:
      return []
  }
}

/** For development builds only. */
export function warnOfCodecOptions({ type, options }: Pick<CodecDefinition, 'type' | 'options'>): void {
  const styling = type === 'list' ? [] : ['style', 'explode']
  warnOfUnknownOptions(`${type}()`, options, [...ownOptions(type), ...COMMON, ...styling])
}
