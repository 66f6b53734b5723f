// @vitest-environment node
import { resolve } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'

const SLIPS = [
  ["params('page', integer)", 'Call the codec: integer(), not integer'],
  ['params({ page: integer })', 'Call the codec: integer(), not integer'],
  ["params('page', 1)", 'A default goes inside one'],
  ["params('page', { default: 1 })", 'A default goes inside one'],
  ['params({ page: 1 })', 'A default goes inside one'],
  ["params('q', { debounce: 300 })", 'Options come after the codec'],
  ['params(integer())', 'The key comes before the codec'],
  ['params(foreign)', 'Pass it through fromSchema'],
  ["params('sort', foreign)", 'pass that to fromSchema'],
  ["params('page', integer(), { shallow: false })", 'Use revalidate, which means the opposite'],
  ['params({ page: integer() }, { shallow: false })', 'Use revalidate, which means the opposite'],
  ["params('page', integer(), { history: 'push' })", 'Use updateMode'],
  ["params('page', integer(), { debonce: 300 })", "Did you mean to write 'debounce'?"],
  ["params('page', integer(), { updateMode: 'psh' })", 'Did you mean \'"push"\'?'],
  ["params('page', Math.random() ? integer() : undefined, { updateMode: 'push' })", 'Expected one codec'],
]

const file = resolve('test/codecs/slips.ts').replaceAll('\\', '/')
const header = "import { integer, params } from '../../src/index.js'; declare const foreign: { '~standard': object }"
const text = [header, ...SLIPS.map(([call]) => call)].join('\n')

const options = { strict: true, types: [], lib: ['lib.es2023.d.ts'], module: ts.ModuleKind.Preserve }
const host = ts.createCompilerHost(options)
const { readFile } = host
host.readFile = name => (name === file ? text : readFile(name))
const program = ts.createProgram([file], options, host)
const source = program.getSourceFile(file)
const errors = program.getSemanticDiagnostics(source)

it.each(SLIPS)("names the cause of %s in the compiler's first three lines", (call, cause) => {
  const lineOf = ({ start }) => source.getLineAndCharacterOfPosition(start).line
  const error = errors.find(each => text.split('\n')[lineOf(each)] === call)
  expect(ts.flattenDiagnosticMessageText(error?.messageText, '\n').split('\n').slice(0, 3).join()).toContain(cause)
})
