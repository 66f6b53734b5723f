import { readdirSync, readFileSync } from 'node:fs'

export const pages = ['README.md', ...readdirSync('docs').map(name => `docs/${name}`)].filter(page =>
  page.endsWith('.md'),
)

/** Every TypeScript block in the docs. Each is a module of its own. */
export const examples = pages.flatMap(page => {
  const text = readFileSync(page, 'utf8')
  return [...text.matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(({ 1: extension, 2: code, index }) => {
    const line = text.slice(0, index).split('\n').length
    return { name: `${page}:${line}`, file: `${page.replace(/\W/g, '-')}-${line}.${extension}`, code }
  })
})
