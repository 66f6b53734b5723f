import { sameData } from '../../codecs/same-data.js'
import { withoutUndefined } from '../document.js'
import { LIMITS, LOWER_LIMITS, mapValues, typeOf, UPPER_LIMITS, type Shape } from './shape.js'

type Given<Key extends keyof Shape> = NonNullable<Shape[Key]>

const divisorOf = (a: number, b: number): number => (b ? divisorOf(b, a % b) : a)

const commonMultiple = (a: number, b: number) =>
  Number.isInteger(a) && Number.isInteger(b) ? (a / divisorOf(a, b)) * b : Math.max(a, b)

const bothPatterns = (a: string, b: string) => (a === b ? a : `^(?=[\\s\\S]*?(?:${a}))(?=[\\s\\S]*?(?:${b}))`)

function mergeProperties(shapes: readonly Shape[], merge: (same: Shape[]) => Shape): Record<string, Shape> {
  const byName = new Map<string, Shape[]>()
  for (const [name, property] of shapes.flatMap(shape => Object.entries(shape.properties ?? {}))) {
    byName.set(name, [...(byName.get(name) ?? []), property])
  }
  return mapValues(Object.fromEntries(byName), merge)
}

/** What both allow, as `allOf` asks. Of two defaults or descriptions the first wins. */
export function intersect(a: Shape, b: Shape): Shape {
  const shape = { ...b, ...a }
  function merge<Key extends keyof Shape>(key: Key, both: (a: Given<Key>, b: Given<Key>) => Shape[Key]) {
    if (a[key] != null && b[key] != null) shape[key] = both(a[key], b[key])
  }
  for (const keyword of LOWER_LIMITS) merge(keyword, Math.max)
  for (const keyword of UPPER_LIMITS) merge(keyword, Math.min)
  merge('multipleOf', commonMultiple)
  merge('pattern', bothPatterns)
  merge('type', (first, second) => (first === 'number' && second === 'integer' ? second : first))
  merge('enum', (first, second) => first.filter(member => second.some(other => sameData(member, other))))
  merge('required', (first, second) => [...new Set([...first, ...second])])
  merge('items', intersect)
  merge('properties', () => mergeProperties([a, b], same => same.reduce(intersect)))
  merge('additionalProperties', (first, second) => first && second && intersect(first, second))
  return shape
}

const isNumeric = (type: string | undefined) => type === 'integer' || type === 'number'

const shareValues = (a: string | undefined, b: string | undefined) => !a || !b || a === b || [a, b].every(isNumeric)

/** A keyword that both give, and of which `intersect` can keep only one. */
export function conflictOf(a: Shape, b: Shape): string | undefined {
  if (!shareValues(a.type, b.type)) return 'type'
  if (a.format && b.format && a.format !== b.format) return 'format'
  if (a.anyOf && b.anyOf) return 'list of branches'
  const steps = [a.multipleOf, b.multipleOf]
  if (steps.every(Boolean) && steps[0] !== steps[1] && !steps.every(Number.isInteger)) return 'multipleOf'
}

/** Whether a value might match two of them, as far as their types and enums tell. */
export function canOverlap(shapes: readonly Shape[]): boolean {
  const members = shapes.flatMap(shape => [...new Set(shape.enum)])
  if (new Set(members).size < members.length) return true
  const open = shapes.filter(shape => !shape.enum)
  return open.some(a => shapes.some(b => a !== b && shareValues(typeOf(a), typeOf(b))))
}

/** What any of them allows. A branch for `null` only makes the others nullable. */
export function unionOf(shapes: readonly Shape[]): Shape {
  const branches = shapes.filter(shape => shape.type !== 'null')
  if (!branches.length) return shapes[0] ?? {}
  const union = branches.length > 1 ? { anyOf: branches } : branches[0]!
  return branches.length < shapes.length ? { ...union, nullable: true } : union
}

/** The limits that a widened shape lacks, unless a branch lacks them all and so takes every value anyway. */
function lostLimits(branches: Shape[], widened: Shape): string[] {
  const limits = [...LIMITS, 'enum', 'pattern', 'format', 'uniqueItems', 'required'] as const
  const lost = branches.map(branch => limits.filter(limit => branch[limit] !== undefined && !(limit in widened)))
  return lost.every(each => each.length) ? [...new Set(lost.flat())] : []
}

/** One shape that takes all that the branches take: it keeps the keywords on which they agree. */
function widen(branches: Shape[], type: string, report: (reason: string) => void): Shape {
  const agreed = Object.entries(branches[0]!).filter(([keyword, value]) =>
    branches.every(branch => sameData(branch[keyword as keyof Shape], value)),
  )
  const widened = withoutUndefined({
    ...Object.fromEntries(agreed),
    type,
    enum: branches.every(branch => branch.enum) ? [...new Set(branches.flatMap(branch => branch.enum))] : undefined,
    items: type === 'array' ? unionOf(branches.map(branch => branch.items ?? {})) : undefined,
    properties: type === 'object' ? mergeProperties(branches, unionOf) : undefined,
  })
  const lost = lostLimits(branches, widened)
  if (lost.length) report(`its branches differ in ${lost.join(' and ')}, which is not checked`)
  return widened
}

function branchesOf({ anyOf, ...shared }: Shape): Shape[] {
  return anyOf ? anyOf.flatMap(branchesOf).map(branch => intersect(shared, branch)) : [shared]
}

/** Text in a URL does not say which branch it means, so a union must become one type, or else a gap. */
export function withoutUnion(shape: Shape, report: (reason: string) => void): Shape {
  if (!shape.anyOf) return shape
  const annotations = withoutUndefined({ description: shape.description, default: shape.default, hints: shape.hints })
  const branches = branchesOf(shape)
  const types = [...new Set(branches.map(typeOf))]
  if (types.length === 1 && types[0]) return { ...widen(branches, types[0], report), ...annotations }
  if (types.every(isNumeric)) return { ...widen(branches, 'number', report), ...annotations }

  // One value is written as a list of one is.
  const [list, ...otherLists] = branches.filter(branch => typeOf(branch) === 'array')
  const itemType = list?.items && typeOf(list.items)
  if (itemType && !otherLists.length && types.every(type => type === 'array' || type === itemType)) {
    const items = unionOf(branches.map(branch => (branch === list ? list.items! : branch)))
    return { ...list, minItems: undefined, items, ...annotations }
  }
  return { ...annotations, gap: `it may be ${types.map(type => type ?? 'anything').join(' or ')}` }
}
