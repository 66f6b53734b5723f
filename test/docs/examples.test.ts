import { resolve } from 'node:path'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'
import { examples } from './examples.ts'
import { temporaryModules } from './temporary-modules.ts'

const save = temporaryModules()

/** Turns `expression // => value` into an assertion. The comment may also stand on the line after the expression. */
function withAssertions(code) {
  const source = ts.createSourceFile('example.tsx', code, ts.ScriptTarget.Latest)
  const statements = source.statements.map(statement => {
    const expected = /^\s*\/\/ => (.*)/.exec(code.slice(statement.end))?.[1]
    const text = statement.getText(source)
    return expected ? `expect(${text}).toEqual(${expected});` : `${text};`
  })
  return ["import { expect } from 'vitest';", ...statements].join('\n')
}

describe('the examples in the docs', () => {
  it('compile', { timeout: 240_000 }, () => {
    const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'))
    const files = examples.map(({ file, code }) => save(file, code))
    const program = ts.createProgram(files, { ...options, types: ['node', 'vite/client'], typeRoots: undefined })
    const errors = files
      .flatMap(file => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)))
      .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`)
    expect(files.length).toBeGreaterThan(0)
    expect(errors).toEqual([])
  })

  it.each(examples.filter(({ code }) => code.includes('// =>')))(
    'give the results shown: $name',
    async ({ file, code }) => {
      const checked = withAssertions(code)
      expect(checked.match(/^expect\(/gm)).toHaveLength(code.split('// =>').length - 1)
      history.replaceState(null, '', '/')
      document.body.replaceChildren()
      await import(/* @vite-ignore */ save(`run-${file}`, checked))
    },
  )
})
