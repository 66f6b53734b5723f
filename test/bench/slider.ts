import { strictEqual } from 'node:assert'
import { launchChromium } from '../browser/support/puppeteer.ts'
import { bundle, serveScripts } from '../browser/support/serve.ts'
import { timeInPage } from './main-thread.ts'
import { median, printTable, verdict } from './report.js'
import { KEYS } from './slider/drive.ts'

const WRITES = 150
const ROUNDS = Number(process.env.ROUNDS ?? 11)
const BASELINES = ['useState', 'ref']
const names = [...BASELINES, 'liveparams/react', 'nuqs', 'use-query-params', 'liveparams/vue', 'VueUse']

const script = await bundle(new URL('slider/contenders.tsx', import.meta.url), { minify: true, jsx: 'automatic' })
const server = await serveScripts([script], () => '<div id="app" hidden></div>')
const browser = await launchChromium()

async function measure(name: string) {
  const page = await browser.newPage()
  await page.goto(`${server.origin}/${name}?${KEYS.map(key => `${key}=1`).join('&')}`)
  await page.waitForSelector('output')
  await page.evaluate('new Promise(resolve => setTimeout(resolve, 300))')

  const { result, time } = await timeInPage(page, `slide(${WRITES})`)
  const { renders, shown, inUrl } = result
  await page.close()
  strictEqual(shown, String(WRITES + 1), `${name} shows the last value`)
  if (!BASELINES.includes(name)) strictEqual(inUrl, shown, `${name} has the last value in the URL`)
  return { time, renders: renders / WRITES }
}

const runs = Object.fromEntries(names.map(name => [name, []]))
try {
  for (let round = 0; round < ROUNDS; round++) for (const name of names) runs[name].push(await measure(name))
  console.log(`\n${await browser.version()}`)
} finally {
  await Promise.all([browser.close(), server.close()])
}

const timeOf = (name: string) => median(runs[name].map(run => run.time))

function report(title: string, ours: string, targets: Record<string, number | undefined>) {
  const cells = (name: string) => [
    name,
    `${timeOf(name).toFixed(1)} ms`,
    `${median(runs[name].map(run => run.renders)).toFixed(1)} renders per write`,
  ]
  const others = Object.entries(targets).map(([name, target]) => {
    const ratio = timeOf(ours) / timeOf(name)
    return [...cells(name), `we take ${ratio.toFixed(2)} of it`, target ? verdict(ratio, target) : '']
  })
  printTable(`${title}: main-thread time of ${WRITES} writes, with 50 hooks on 50 keys`, [cells(ours), ...others])
}

report('React', 'liveparams/react', { useState: 3, nuqs: 0.5, 'use-query-params': 0.5 })
report('Vue', 'liveparams/vue', { ref: undefined, VueUse: 1 })
