import type { Engine, Tab } from './tab.ts'

/** An engine whose hang costs one test: the call fails, and the next tab opens in a new browser. */
export async function restarting(launch: () => Promise<Engine>, patience = 70_000): Promise<Engine> {
  let current: Engine | undefined = await launch()

  async function ask<T>(engine: Engine, call: () => Promise<T>): Promise<T> {
    if (engine !== current) throw new Error("This tab's browser has hung")
    let timer
    const hang = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        if (engine === current) current = undefined
        engine.close().catch(() => {})
        reject(new Error(`The browser gave no answer in ${patience} ms`))
      }, patience)
    })
    return Promise.race([call(), hang]).finally(() => clearTimeout(timer))
  }

  function watched<T extends object>(engine: Engine, methods: T): T {
    const watch = member =>
      typeof member === 'function' ? (...args) => ask(engine, () => member(...args)) : watched(engine, member)
    return Object.fromEntries(Object.entries(methods).map(([name, member]) => [name, watch(member)])) as T
  }

  return {
    async newTab(): Promise<Tab> {
      const engine = (current ??= await launch())
      const tab = watched(engine, await ask(engine, () => engine.newTab()))
      return { ...tab, close: async () => (engine === current ? tab.close() : undefined) }
    },
    close: async () => current?.close(),
  }
}
