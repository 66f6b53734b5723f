// A reaction is code that runs because something changed: a subscriber, or a framework's effect or watcher.

interface Reactions {
  /** How many deliveries to subscribers are under way. */
  depth: number
  readonly detectors: Set<() => unknown>
}

const REACTIONS = /* @__PURE__ */ Symbol.for('liveparams.reactions')

/** Shared, since one copy of the library may write while another's store or binding runs the reaction. */
function reactions(): Reactions {
  const holder = globalThis as { [REACTIONS]?: Reactions }
  holder[REACTIONS] ??= { depth: 0, detectors: new Set() }
  return holder[REACTIONS]
}

export function asReaction(task: () => void): void {
  reactions().depth++
  try {
    task()
  } finally {
    reactions().depth--
  }
}

/** For a binding, to say when its framework is running a reaction. */
export function detectReactions(isReacting: () => unknown): void {
  reactions().detectors.add(isReacting)
}

export function isReaction(): boolean {
  const { depth, detectors } = reactions()
  return depth > 0 || [...detectors].some(isReacting => isReacting())
}
