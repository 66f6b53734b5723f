// Seeded random walks through writes, links, Back, Forward and slow loaders, as part of the routers' suite.
//   WALK_SEEDS=1-200 npm run test:browser -- -t 'random walk'
import { expect, test } from 'vitest'
import { VUE_FLAGS } from '../person/desk.ts'
import type { useApp, Variant } from '../routers/harness.ts'
import { bundle } from '../support/serve.ts'
import { stepsFor } from './steps.ts'

const [first, last = first] = (process.env.WALK_SEEDS ?? '1-2').split('-').map(Number)
if (!(first <= last)) throw new Error('WALK_SEEDS is a seed or a range of them, such as 7 or 1-200')
const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index)

let script: Promise<string> | undefined

/** A production build, since the app beside it may have a React or a Vue of its own. */
const walkerScript = () =>
  (script ??= bundle(new URL('page/index.js', import.meta.url), { jsx: 'automatic', minify: true, define: VUE_FLAGS }))

export function walks({ open, run, eventually, backend, runTimers }: ReturnType<typeof useApp>, variant: Variant) {
  async function take(step) {
    if (step.kind === 'hold') backend().hold(step.loader)
    else if (step.kind === 'release' || step.kind === 'rest') backend().release()
    else await run(step => window.walker.take(step), step)
    if (step.pause) await runTimers(step.pause)
    if (step.kind !== 'rest') return
    await eventually(() => window.walker.disagreements()).toEqual([])
    expect(await run(() => window.walker.faults())).toEqual([])
  }

  test.each(seeds)('readers agree all along random walk %i', async seed => {
    await open('/list')
    await run(await walkerScript())
    await run(mixes => window.walker.start(mixes), !!(variant.lateFirstValue || variant.mayRenderLate))
    // A first render that React retries during a transition gives one mixed commit, which is mended before the paint.
    await eventually(() => window.walker.isLoaded()).toBe(true)
    const taken = []
    try {
      for (const step of stepsFor(seed)) {
        taken.push(JSON.stringify(step))
        await take(step)
      }
    } catch (error) {
      error.message += `\nWALK_SEEDS=${seed}, after these steps:\n${taken.join('\n')}`
      throw error
    }
  })
}
