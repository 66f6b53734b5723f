import { ReactiveEffect } from 'vue'

/** Runs a task without making the current effect depend on what it reads, such as a router's current route. */
export function untracked<T>(task: () => T): T {
  const effect = new ReactiveEffect(task)
  try {
    return effect.run()
  } finally {
    effect.stop()
  }
}
