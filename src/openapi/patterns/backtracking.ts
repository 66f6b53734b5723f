import { alphabetOf } from './alphabet.js'
import { automatonOf, exitsOf, type Spend, type State } from './automaton.js'
import { parsePattern } from './syntax.js'

// An engine that fails tries every way in which it could have read the text so far. So the ways are counted, for all
// texts at once, without running the pattern.

const MAX_WAYS = 10_000
const MAX_STEPS = 1_000_000

/** A state that has just read a character. */
interface Position {
  id: number
  reads: string
  next: Position[]
  isSure: boolean
}

/** In how many ways one text leads to each position. */
type Ways = Map<Position, number>

/** The first is where the search starts. */
function positionsOf(start: State, spend: Spend): Position[] {
  const positions = new Map<State, Position>()
  function positionOf(state: State): Position {
    const position = positions.get(state) ?? { id: positions.size, reads: state.reads ?? '', next: [], isSure: false }
    positions.set(state, position)
    return position
  }
  positionOf(start)
  for (const [state, position] of positions) {
    const { readers, isSure } = exitsOf(state, spend)
    position.next = readers.map(positionOf)
    position.isSure = isSure
  }
  return [...positions.values()]
}

/** The search reaches a sure position only once, so from there it is counted anew. */
function afterReading(ways: Ways, accepting: Set<string>, spend: Spend): Ways[] {
  const open: Ways = new Map()
  const sure = new Set<Position>()
  for (const [position, count] of ways) {
    spend(position.next.length)
    for (const next of position.next) {
      if (!accepting.has(next.reads)) continue
      if (next.isSure) sure.add(next)
      else open.set(next, (open.get(next) ?? 0) + count)
    }
  }
  return [open, ...Array.from(sure, position => new Map([[position, 1]]))]
}

/** Keeps the highest counts for each set of positions. Gives them if any has risen. */
function raise(highest: Map<string, Ways>, ways: Ways): Ways | undefined {
  const key = String(Array.from(ways.keys(), ({ id }) => id).sort())
  const known = highest.get(key) ?? new Map<Position, number>()
  const risen = [...ways].filter(([position, count]) => count > (known.get(position) ?? 0))
  for (const [position, count] of risen) known.set(position, count)
  highest.set(key, known)
  return risen.length ? known : undefined
}

function waysExplode(positions: Position[], alphabet: Set<string>[], spend: Spend): boolean {
  // Long enough for several turns of the longest loop.
  const halfway = 4 * positions.length + 16
  const highest = new Map<string, Ways>()
  let rising = new Set<Ways>([new Map([[positions[0]!, 1]])])
  let most = 1
  let mostHalfway = 1

  for (let length = 1; length <= 2 * halfway; length++) {
    const reached = [...rising].flatMap(ways => alphabet.flatMap(accepting => afterReading(ways, accepting, spend)))
    rising = new Set(reached.flatMap(ways => (ways.size && raise(highest, ways)) || []))
    for (const ways of rising) most = Math.max(most, ...ways.values())
    if (most > MAX_WAYS) return true
    if (!rising.size) return false
    if (length === halfway) mostHalfway = most
  }
  // For twice the text, ways that keep pace with it double, and those that grow as its square quadruple.
  return most > 3 * mostHalfway
}

/** Whether the time that a pattern takes may grow faster than the square of a text's length, or that cannot be told. */
export function mayFreeze(source: string, flags: string): boolean {
  let steps = 0
  function spend(more = 1): void {
    steps += more
    if (steps > MAX_STEPS) throw new RangeError('The pattern is too intricate')
  }
  try {
    const positions = positionsOf(automatonOf(parsePattern(source), flags.includes('m'), spend), spend)
    const alphabet = alphabetOf([...new Set(positions.map(({ reads }) => reads))], flags)
    return waysExplode(positions, alphabet, spend)
  } catch {
    return true
  }
}
