import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { projectWithTarball, type Project } from './consumer.ts'
import { usePages } from './pages.ts'

const section = readFileSync('docs/loading.md', 'utf8').split('## With no bundler')[1]
const [classicPage, modulePage] = [...section.matchAll(/^```html\n(.*?)^```/gms)].map(([, html]) => html)

const DIST = 'node_modules/liveparams/dist'

describe('the single file', () => {
  const open = usePages()
  let project: Project
  beforeAll(async () => {
    project = await projectWithTarball()
  })
  afterAll(() => project.remove())

  function openPage(html: string) {
    project.write({ [`${DIST}/index.html`]: html })
    return open(join(project.folder, DIST), '/index.html?q=red')
  }

  it.each([
    ['a classic script', classicPage, manifest.unpkg.replace('./dist', '')],
    ['a module', modulePage, '/liveparams.min.js'],
  ])("runs the guide's page as %s, with one request", async (_, html, file) => {
    const { page, scripts } = await openPage(html)
    await page.focus('input')
    await page.keyboard.press('End')
    await page.keyboard.type('der')
    expect(await page.evaluate(() => [document.title, location.search])).toEqual(['redder', '?q=redder'])
    expect(scripts).toEqual([file])
  })

  it('has the exports of the core and of liveparams/form, in both shapes', async () => {
    const { page } = await openPage(classicPage)
    const namesIn = async (module: string) => (await page.evaluate(`${module}.then(Object.keys)`)).sort()
    const expected = [
      ...(await namesIn("import('/src/index.js')")),
      ...(await namesIn("import('/src/form/index.js')")),
    ].sort()
    expect(await namesIn("import('/liveparams.min.js')")).toEqual(expected)
    expect(await namesIn('Promise.resolve(liveparams)')).toEqual(expected)
  })
})
