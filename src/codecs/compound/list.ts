import type { RawPair } from '../../query/pairs.js'
import { decodeText, encodeKeepingReserved, encodeText } from '../../query/percent.js'
import { definitionOf, type Codec, type CodecDefinition, type CodecOptions, type WithDefault } from '../codec.js'
import { declareCodec } from '../declare.js'
import { scalarLayout } from '../param.js'
import { refuse, type Problem } from '../problems.js'
import { escapeFor, type Escape } from '../styles/escape.js'
import { decodeAt, encodeChild } from './children.js'

export interface ListOptions<Item> extends Omit<CodecOptions<readonly Item[]>, 'style' | 'explode'> {
  /**
   * What stands between the items: `','` unless given. Any ASCII punctuation or space but `%`, `&`, `#` and `+`.
   *
   * It may be several characters long, and an item may hold it.
   */
  separator?: string
}

export interface ListCodec extends CodecDefinition<ListOptions<unknown> & { separator: string }> {
  readonly item: CodecDefinition
}

// Letters, digits and `%` spell the escapes. A raw `&`, `#` or `+` has a meaning of its own in a URL.
const SEPARATOR = /^[ !"$'-*,-/:-@[-`{-~]+$/

// No text is the empty list, so a list of one empty item is this mark. Text that is all marks gains one too.
const MARK = '%00'
const ONLY_MARKS = /^(%00)*$/

// Kept beside the codecs and not in them, where an inline declaration would no longer equal the last one.
const escapes: Record<string, Escape> = {}

function escapeOf(separator: string): Escape {
  escapes[separator] ??= escapeFor(...separator)
  return escapes[separator]
}

const LIST = {
  type: 'list' as const,
  validate(this: ListCodec) {
    if (this.item.layout) throw new TypeError('Expected single values in list(); use array() or json()')
    if (!SEPARATOR.test(this.options.separator))
      throw new TypeError('Expected a separator of ASCII punctuation but %&#+')
  },
  gather(this: ListCodec, earlier: string | undefined, pair: RawPair) {
    const text = decodeText(pair.raw)
    return earlier && text ? earlier + this.options.separator + text : earlier || text
  },
  decode(this: ListCodec, text: string, problems: Problem[]) {
    if (!text) return []
    const { separator } = this.options
    const { undo } = escapeOf(separator)
    const items = (ONLY_MARKS.test(text) ? text.slice(MARK.length) : text)
      .split(separator)
      .map((each, index) => decodeAt(this.item, index, undo(each), problems))
      .filter(item => item !== undefined)
    // Nothing but bad or blank items is no list at all, so the default stands in.
    return items.length ? items : undefined
  },
  encode(this: ListCodec, value: unknown, problems: Problem[]) {
    if (!Array.isArray(value)) refuse('a list')
    const { separator } = this.options
    const { apply } = escapeOf(separator)
    // Spread, since `map` would skip the holes of a sparse array.
    const text = [...value]
      .map((item, index) => apply(encodeChild(this.item, index, item, problems) as string))
      .join(separator)
    return value.length && ONLY_MARKS.test(text) ? text + MARK : text
  },
  layout(this: ListCodec, name: string) {
    const { separator } = this.options
    const prefix = encodeText(name) + '='
    const encode = this.options.allowReserved ? encodeKeepingReserved : encodeText
    const between = encodeKeepingReserved(separator)
    return {
      ...scalarLayout(name, this),
      owns: (key: string) => key === name || key === name + '[]',
      write: (text: string) => prefix + text.split(separator).map(encode).join(between),
    }
  },
  copy(this: ListCodec, value: unknown[] | undefined) {
    return value?.map(item => this.item.copy?.(item) ?? item)
  },
}

type Item<T> = Exclude<T, undefined>

/**
 * The everyday list: `tags=a,b`. It reads the same after `URLSearchParams`, a router or a server has been at it.
 *
 * Its items are any single values, `json` too. It reads its separator raw or encoded, and also repeated keys and
 * `key[]`. Inside an object in brackets it stays one value: `fields[a]=x,y`.
 */
export function list<T>(
  item: Codec<T>,
  options: WithDefault<ListOptions<NoInfer<Item<T>>>, readonly NoInfer<Item<T>>[]>,
): Codec<Item<T>[]>
export function list<T>(item: Codec<T>, options?: ListOptions<NoInfer<Item<T>>>): Codec<Item<T>[] | undefined>
export function list(item: Codec<unknown>, options?: ListOptions<unknown>): Codec<unknown> {
  const separator = options?.separator ?? ','
  return declareCodec({ ...LIST, item: definitionOf(item), options: { ...options, separator } })
}
