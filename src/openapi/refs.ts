import { decodeKeepingPlus } from '../query/percent.js'
import { fieldsOf, type Fields } from './document.js'

const isContainer = (value: unknown): value is Fields => typeof value === 'object' && value !== null

function atPointer(document: Fields, pointer: string): unknown {
  let target: unknown = document
  for (const token of pointer.split('/').slice(1)) {
    const key = token.replaceAll('~1', '/').replaceAll('~0', '~')
    target = isContainer(target) && Object.hasOwn(target, key) ? target[key] : undefined
  }
  return target
}

/** Until draft 2019-09 an anchor was an id that is only a fragment. */
const hasAnchor = ({ $anchor, $dynamicAnchor, $id, id }: Fields, anchor: string) =>
  [$anchor, $dynamicAnchor].includes(anchor) || [$id, id].includes('#' + anchor)

function atAnchor(document: Fields, anchor: string): unknown {
  const found = new Set([document])
  for (const each of found) {
    if (hasAnchor(each, anchor)) return each
    for (const child of Object.values(each)) if (isContainer(child)) found.add(child)
  }
}

/** What a local `$ref` points to. Any other is an error that names it. */
export function resolveRef(document: Fields, ref: string): unknown {
  const [address, fragment = ''] = ref.split('#')
  if (address && address !== document.$self) {
    throw new Error(`The $ref "${ref}" points outside the document, and nothing is fetched; bundle the document first`)
  }
  const place = decodeKeepingPlus(fragment)
  const target = !place || place.startsWith('/') ? atPointer(document, place) : atAnchor(document, place)
  if (target == null) throw new Error(`The $ref "${ref}" points to nothing in the document`)
  return target
}

/** A path item, parameter or media type with its `$ref`s followed. Fields beside a `$ref` win. */
export function dereference(document: Fields, value: unknown): Fields {
  const seen = new Set<string>()
  let fields = fieldsOf(value)
  while (typeof fields.$ref === 'string') {
    const { $ref, ...beside } = fields
    if (seen.has($ref)) throw new Error(`The $ref "${$ref}" leads only back to itself`)
    seen.add($ref)
    fields = { ...fieldsOf(resolveRef(document, $ref)), ...beside }
  }
  return fields
}
