import type { Node } from './syntax.js'

/** A place in a pattern. With none of its flags it only leads on, and with no `next` a match fails there. */
export interface State {
  next: State[]
  /** What must be read to pass it, as the source of a pattern for one character. */
  reads?: string
  /** An assertion, which may refuse to be passed. */
  mayFail?: boolean
  isEnd?: boolean
}

/** Counts work, and throws once there has been too much. */
export type Spend = (steps?: number) => void

/** A count that can vary by more than this is as good as unlimited, to a search that tries each. */
const MAX_OPTIONAL = 32

function isAnchored(node: Node | undefined): boolean {
  if (node?.kind === 'sequence') return isAnchored(node.parts[0])
  if (node?.kind === 'choice') return node.parts.every(isAnchored)
  if (node?.kind === 'repeat') return node.min > 0 && isAnchored(node.body)
  return node?.kind === 'assertion' && node.source === '^'
}

/** The state at which a search starts. Each path from it is one that a backtracking engine may try. */
export function automatonOf(pattern: Node, isMultiline: boolean, spend: Spend): State {
  function loop(body: Node, next: State): State {
    const again: State = { next: [] }
    again.next = [before(body, again), next]
    return { next: again.next }
  }

  function repeat({ body, min, max }: Node & { kind: 'repeat' }, next: State): State {
    const isLoop = max - min > MAX_OPTIONAL
    let state = isLoop ? loop(body, next) : next
    for (let count = min; !isLoop && count < max; count++) state = { next: [before(body, state), next] }
    for (let count = 0; count < min; count++) state = before(body, state)
    return state
  }

  function before(node: Node, next: State): State {
    spend(10)
    switch (node.kind) {
      case 'character':
        return { reads: node.source, next: [next] }
      case 'assertion':
        return { mayFail: true, next: node.body ? [before(node.body, { next: [] }), next] : [next] }
      case 'sequence':
        return node.parts.reduceRight((state, part) => before(part, state), next)
      case 'choice':
        return { next: node.parts.map(part => before(part, next)) }
      case 'repeat':
        return repeat(node, next)
    }
  }

  const end: State = { isEnd: true, next: [] }
  const skip = (start: State) => loop({ kind: 'character', source: '[^]' }, start)
  if (isMultiline) return skip(before(pattern, end))
  const branches = pattern.kind === 'choice' ? pattern.parts : [pattern]
  return { next: branches.map(branch => (isAnchored(branch) ? before(branch, end) : skip(before(branch, end)))) }
}

/** What can follow a state with nothing read in between. */
export interface Exits {
  /** Each state that reads, as often as there are ways to it. */
  readers: State[]
  /** The match can end here whatever follows, so the search never goes back past this state. */
  isSure: boolean
}

export function exitsOf(from: State, spend: Spend): Exits {
  const exits: Exits = { readers: [], isSure: false }
  // An engine refuses a turn of a loop that reads nothing.
  const path = new Set<State>()
  function visit(state: State, isSure: boolean): void {
    spend()
    if (state.isEnd && isSure) exits.isSure = true
    if (state.reads) exits.readers.push(state)
    if (state.reads || path.has(state)) return
    path.add(state)
    for (const next of state.next) visit(next, isSure && !state.mayFail)
    path.delete(state)
  }
  for (const next of from.next) visit(next, true)
  return exits
}
