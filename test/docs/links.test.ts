import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { pages } from './examples.ts'

const proseOf = page => readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '')

const anchorsOf = page =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

it.each(pages)('%s links only to files and headings that exist', page => {
  const links = [
    ...proseOf(page)
      .replace(/`.*?`/g, '')
      .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
  ]
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
  })
  expect(broken.map(([link]) => link)).toEqual([])
})

it('lists every page in the README', () => {
  const readme = readFileSync('README.md', 'utf8')
  expect(pages.filter(page => page !== 'README.md' && !readme.includes(`(${page})`))).toEqual([])
})
