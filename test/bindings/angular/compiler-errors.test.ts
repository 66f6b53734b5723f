// @vitest-environment node
import { resolve } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'

const SLIPS = [
  ["injectParam('page', integer)", 'Call the codec: integer(), not integer'],
  ["injectParamField('page', integer)", 'Call the codec: integer(), not integer'],
  ["injectParam('page', 1)", 'A default goes inside a codec'],
  ["injectParam('page', { default: 1 })", 'A default goes inside a codec'],
  ["injectParam('q', { debounce: 300 })", 'Options come after the codec'],
  ['injectParam(schema)', 'A schema goes to injectParamGroup'],
  ['injectParam({ page: integer() })', 'A schema goes to injectParamGroup'],
  ["injectParam('page', integer(), { shallow: false })", "'shallow' does not exist"],
  ['injectParamGroup(schema, { debonce: 300 })', "Did you mean to write 'debounce'?"],
]

const HEADER = `
import { injectParam, injectParamField, injectParamGroup } from '../../../bindings/angular/index.js'
import { integer } from '../../../src/index.js'
const schema = { page: integer() }`

const file = resolve('test/bindings/angular/slips.ts').replaceAll('\\', '/')
const text = [HEADER, ...SLIPS.map(([call]) => call)].join('\n')
const options = { strict: true, types: [], lib: ['lib.es2023.d.ts'], module: ts.ModuleKind.Preserve }
const host = { ...ts.createCompilerHost(options) }
const { getSourceFile } = host
host.getSourceFile = (name, ...rest) =>
  name === file ? ts.createSourceFile(name, text, ts.ScriptTarget.Latest) : getSourceFile(name, ...rest)
const program = ts.createProgram([file], options, host)
const errors = program.getSemanticDiagnostics(program.getSourceFile(file))

it.each(SLIPS)("names the cause of %s in the compiler's first line", (call, cause) => {
  const from = text.indexOf(`\n${call}`)
  const error = errors.find(({ start }) => start > from && start <= from + call.length)
  expect(ts.flattenDiagnosticMessageText(error?.messageText, '\n').split('\n')[0]).toContain(cause)
})
