import type { Codec, CodecOptions, WithDefault } from '../codec.js'
import { copyByText } from '../copy.js'
import { isPlainObject } from '../kinds.js'
import { refuse } from '../problems.js'
import { checkDepth } from '../styles/shape.js'
import { BUILT_IN_TYPES, type JsonType } from './json-types.js'
import { isBlank, scalar, type ScalarKind } from './scalar.js'

export interface JsonOptions<T> extends CodecOptions<NoInfer<T>> {
  /**
   * Your own types by their tags, beside Date, Map, Set and bigint. `false` allows nothing but plain JSON.
   *
   * A tag in a URL can only pick a registered type; an unknown one stays plain data.
   */
  types?: Readonly<Record<string, JsonType>> | false
}

type Registry = ReadonlyMap<unknown, JsonType>

/** The tag of a plain object that would otherwise be taken for a tagged value. */
const PLAIN = 'Object'

/** The user's types come first, so that a subclass of Map or Date is theirs. */
const registryOf = ({ types = {} }: JsonOptions<unknown>): Registry =>
  new Map(types ? Object.entries({ ...types, ...BUILT_IN_TYPES, ...types }) : [])

const isTagged = (json: Record<string, unknown>, registry: Registry) =>
  registry.size > 0 &&
  (json.$type === PLAIN || registry.has(json.$type)) &&
  json.$value !== undefined &&
  Object.values(json).filter(item => item !== undefined).length === 2

/** Converts the items of an array or the properties of an object. */
function mapChildren(parent: unknown, depth: number, convert: (child: unknown, depth: number) => unknown): unknown {
  checkDepth(depth + 1)
  if (Array.isArray(parent)) return Array.from(parent, item => convert(item, depth + 1))
  const entries = Object.entries(parent as object).filter(([, item]) => item !== undefined)
  return Object.fromEntries(entries.map(([key, item]) => [key, convert(item, depth + 1)]))
}

function toJson(root: unknown, registry: Registry): unknown {
  function visit(value: unknown, depth: number): unknown {
    for (const [tag, type] of registry) {
      if (type.is(value)) return mapChildren({ $type: tag, $value: type.encode(value) ?? null }, depth, visit)
    }
    if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
      return value
    if (Array.isArray(value)) return mapChildren(value, depth, visit)
    if (!isPlainObject(value)) refuse('JSON, or a value of one of the registered types')
    return isTagged(value, registry)
      ? { $type: PLAIN, $value: mapChildren(value, depth + 1, visit) }
      : mapChildren(value, depth, visit)
  }
  return visit(root, 0)
}

function fromJson(root: unknown, registry: Registry): unknown {
  function visit(json: unknown, depth: number): unknown {
    if (typeof json === 'number' && !Number.isFinite(json)) refuse('finite numbers')
    if (typeof json !== 'object' || !json) return json
    if (!isPlainObject(json) || !isTagged(json, registry)) return mapChildren(json, depth, visit)
    if (json.$type === PLAIN) {
      return isPlainObject(json.$value) ? mapChildren(json.$value, depth + 1, visit) : refuse('an object')
    }
    const { $value } = mapChildren(json, depth, visit) as { $value: unknown }
    return registry.get(json.$type)!.decode($value)
  }
  return visit(root, 0)
}

/** `JSON.parse` would build all the levels of deep text before anyone could refuse them. */
function checkNesting(text: string): void {
  let depth = 0
  let inString = false
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '"') inString = !inString
    else if (character === '\\') at++
    else if (inString) continue
    else if (character === '[' || character === '{') depth++
    else if (character === ']' || character === '}') depth--
    checkDepth(depth)
  }
}

function parse(text: string): unknown {
  checkNesting(text)
  try {
    return JSON.parse(text)
  } catch {
    refuse('JSON')
  }
}

const JSON_KIND: ScalarKind<JsonOptions<unknown>> = {
  type: 'json',
  decode(text) {
    return isBlank(text) ? undefined : fromJson(parse(text), registryOf(this.options))
  },
  encode(value) {
    return JSON.stringify(toJson(value, registryOf(this.options)))
  },
  copy: copyByText,
}

/**
 * Any JSON, as OpenAPI's `content: application/json`, and also Date, Map, Set, bigint and the `types` that you add.
 * `T` is taken on trust; wrap the codec in `refine` to check what the URL holds.
 *
 * A value that would not come back, such as `NaN`, a function or an instance of an unregistered class, is refused on
 * writing.
 */
export function json<T = unknown>(options: WithDefault<JsonOptions<T>, T>): Codec<T>
export function json<T = unknown>(options?: JsonOptions<T>): Codec<T | undefined>
export function json(options?: JsonOptions<unknown>): Codec<unknown> {
  if (options?.types && Object.hasOwn(options.types, PLAIN)) {
    throw new TypeError(`The tag ${PLAIN} is taken; give your type another`)
  }
  return scalar(JSON_KIND, options)
}
