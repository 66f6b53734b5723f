import type { Page } from 'puppeteer-core'

/** Runs a script in a page. Gives its result, and the milliseconds that it kept the main thread busy, less layout and style. */
export async function timeInPage(page: Page, script: string) {
  const session = await page.createCDPSession()
  // The thread's own processor time, which other work on the machine does not add to.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  async function busyTime() {
    const { metrics } = await session.send('Performance.getMetrics')
    const seconds = Object.fromEntries(metrics.map(metric => [metric.name, metric.value]))
    return (seconds.TaskDuration - seconds.LayoutDuration - seconds.RecalcStyleDuration) * 1000
  }

  const before = await busyTime()
  const result = await page.evaluate(script)
  const time = (await busyTime()) - before
  await session.detach()
  return { result, time }
}
