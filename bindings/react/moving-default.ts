/** A hook may take this long from reading the clock to its commit, in milliseconds. */
const RENDER_TIME = 250
const STEPS_BEFORE_WARNING = 3

/** For each hook, how often its default has moved with the clock, and when it last moved. */
const drifts = /* @__PURE__ */ new WeakMap<object, { steps: number; at: number }>()

/** The differences, in milliseconds, between the dates in two values. */
function timeShifts(before: unknown, after: unknown, depth = 3): number[] {
  if (before instanceof Date && after instanceof Date) return [after.getTime() - before.getTime()]
  if (!depth || !before || !after || typeof after !== 'object') return []
  return Object.entries(after).flatMap(([key, part]) =>
    timeShifts((before as Record<string, unknown>)[key], part, depth - 1),
  )
}

/** Takes what a hook's last declaration reads now, and what its new one does. For development builds. */
export function warnOfMovingDefault(hook: object, before: unknown, after: unknown): void {
  const shift = timeShifts(before, after).find(shift => shift > 0)
  if (shift === undefined) return
  const now = Date.now()
  const last = drifts.get(hook)
  const steps = last && Math.abs(shift - (now - last.at)) < RENDER_TIME ? last.steps + 1 : 0
  drifts.set(hook, { steps, at: now })
  if (steps !== STEPS_BEFORE_WARNING) return
  console.warn(
    'liveparams: a default such as `new Date()` is different in each render, so every effect that depends on the ' +
      'param runs again and again. Make it once: outside the component, or with `const [now] = useState(() => new Date())`.',
  )
}
