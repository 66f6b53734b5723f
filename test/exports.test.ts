// @vitest-environment node
import ts from 'typescript'
import { expect, it } from 'vitest'
import { entryPoints } from '../entry-points.ts'

// Whatever is listed here has been released: names may join the list, and none may leave it.
it('exports these names, and no others', { timeout: 120_000 }, async () => {
  const files = entryPoints.map(({ file }) => file)
  const program = ts.createProgram(files, { moduleResolution: ts.ModuleResolutionKind.Bundler, noLib: true, types: [] })
  const checker = program.getTypeChecker()

  const lines = entryPoints.flatMap(({ name, file }) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    const isValue = symbol =>
      (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags & ts.SymbolFlags.Value
    return [name, ...symbols.map(symbol => `  ${isValue(symbol) ? '' : 'type '}${symbol.name}`).sort()]
  })
  await expect(lines.join('\n') + '\n').toMatchFileSnapshot('fixtures/exports.txt')
})
