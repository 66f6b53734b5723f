import { readdirSync, readFileSync } from 'node:fs'

export const pages = ['README.md', ...readdirSync('docs').map(name => `docs/${name}`)].filter(page =>
  page.endsWith('.md'),
)

function blocksOf(page: string) {
  const text = readFileSync(page, 'utf8')
  return [...text.matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(({ 1: extension, 2: code, index }) => {
    const line = text.slice(0, index).split('\n').length
    return { name: `${page}:${line}`, file: `${page.replace(/\W/g, '-')}-${line}.${extension}`, code }
  })
}

const ANGULAR_PAGE = 'docs/angular.md'

/** The files of one app, which the browser suite compiles where Angular is installed. */
export const angularExamples = blocksOf(ANGULAR_PAGE)

/** Every other TypeScript block in the docs. Each is a module of its own. */
export const examples = pages.filter(page => page !== ANGULAR_PAGE).flatMap(blocksOf)
