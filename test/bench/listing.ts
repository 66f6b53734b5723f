import { strictEqual } from 'node:assert'
import { launchChromium } from '../browser/support/puppeteer.ts'
import { bundle, serveScripts } from '../browser/support/serve.ts'
import { KEYS, LINKS, ROWS } from './listing/sizes.ts'
import { timeInPage } from './main-thread.ts'
import { median, printTable } from './report.js'

const ROUNDS = Number(process.env.ROUNDS ?? 11)
const QUERY = `?${KEYS.map(key => `${key}=1`).join('&')}&q=red+shoes&utm_source=news`
const SHOWN = '1'.repeat(ROWS)

/** Each list of works runs in a new page, in order. A work is its title, its script and the right result. */
const PAGES = [
  [
    [`mounting ${ROWS} rows, each with a hook and an inline codec`, 'render("one")', SHOWN],
    ['rendering those again', 'render("one")', SHOWN],
  ],
  [
    [`mounting ${ROWS} rows, each with a hook on ten keys`, 'render("ten")', SHOWN],
    ['rendering these again', 'render("ten")', SHOWN],
  ],
  [[`${LINKS} links from the current URL`, 'link()', QUERY.replace('1', String(LINKS))]],
]

// `WORK=links` runs only the pages whose first title has that word.
const pages = PAGES.filter(([[title]]) => title.includes(process.env.WORK ?? ''))

const script = await bundle(new URL('listing/contenders.tsx', import.meta.url), { minify: true, jsx: 'automatic' })
const server = await serveScripts([script], () => '<div id="app" hidden></div>')
const browser = await launchChromium()
const times = Object.fromEntries(pages.flat().map(([title]) => [title, { liveparams: [], nuqs: [] }]))

async function measure(name: string, works: string[][]) {
  const page = await browser.newPage()
  await page.goto(`${server.origin}/${name}${QUERY}`)
  for (const [title, script, expected] of works) {
    const { result, time } = await timeInPage(page, script)
    strictEqual(result, expected, `${name}: ${title}`)
    times[title][name].push(time)
  }
  await page.close()
}

try {
  for (let round = 0; round < ROUNDS; round++) {
    for (const works of pages) for (const name of ['liveparams', 'nuqs']) await measure(name, works)
  }
} finally {
  await Promise.all([browser.close(), server.close()])
}

const rows = Object.entries(times).map(([title, { liveparams, nuqs }]) => {
  const [ours, theirs] = [median(liveparams), median(nuqs)]
  return [title, `${ours.toFixed(1)} ms`, `nuqs ${theirs.toFixed(1)} ms`, `we take ${(ours / theirs).toFixed(2)} of it`]
})
printTable('A listing in React: main-thread time', rows)
