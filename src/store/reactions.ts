// A reaction is code that runs because something changed: a subscriber, or a framework's effect or watcher.

let depth = 0
const detectors = /* @__PURE__ */ new Set<() => unknown>()

export function asReaction(task: () => void): void {
  depth++
  try {
    task()
  } finally {
    depth--
  }
}

/** For a binding, to say when its framework is running a reaction. */
export function detectReactions(isReacting: () => unknown): void {
  detectors.add(isReacting)
}

export const isReaction = (): boolean => depth > 0 || [...detectors].some(isReacting => isReacting())
