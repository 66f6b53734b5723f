import { existsSync, readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import ts from 'typescript'

/** The project's file that an import names. The source writes `.js` for its `.ts` files. */
function resolveImport(importer, specifier) {
  const file = resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'))
  return specifier.startsWith('.') && existsSync(file) ? file : undefined
}

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'))
  return importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? [])
}

/** A chain of imports that leads from one file to another, if there is one. */
function findChain(from, to, visited) {
  if (from === to) return [to]
  if (visited.has(from)) return undefined
  visited.add(from)
  for (const next of importsOf(from)) {
    const chain = findChain(next, to, visited)
    if (chain) return [from, ...chain]
  }
}

/** An ESLint rule. It counts imports of types too, which the import plugins' `no-cycle` passes over. */
export const noImportCircle = {
  meta: { type: 'problem', schema: [], messages: { circle: 'This import closes a circle: {{chain}}' } },
  create(context) {
    const visited = new Set()
    function check({ source }) {
      const imported = source && resolveImport(context.filename, source.value)
      const chain = imported && findChain(imported, context.filename, visited)
      if (!chain) return
      const names = chain.map(file => relative(context.cwd, file))
      context.report({ node: source, messageId: 'circle', data: { chain: names.join(' -> ') } })
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check }
  },
}
