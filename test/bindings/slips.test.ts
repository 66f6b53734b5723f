// @vitest-environment node
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { beforeAll, expect, it } from 'vitest'

const CODEC = 'a codec that has been called, such as integer({ default: 1 })'

/** Each call, with what the first line of its error says. */
const slips = [
  ...['react', 'vue'].flatMap(from => [
    [`${from}.useParam('page', 1)`, CODEC],
    [`${from}.useParam('q', '')`, CODEC],
    [`${from}.useParam('q', { default: '' })`, CODEC],
    [`${from}.useParam(schema)`, 'For a schema, call useParamGroup'],
    [`${from}.useParam('page', integer(), { shallow: false })`, "'shallow' does not exist in type 'HandleOptions'"],
    [`${from}.useParam('q', undefined, { shallow: false })`, "'shallow' does not exist in type 'HandleOptions'"],
    [`${from}.useParam('page', integer(), { updateMode: 'pop' })`, `'"pop"' is not assignable`],
    [`${from}.useParamGroup(schema, { history: 'push' })`, "'history' does not exist in type 'HandleOptions'"],
    [`${from}.useParamField('size', 20)`, CODEC],
    [`${from}.useParamField('size', integer(), { shallow: false })`, "'shallow' does not exist"],
  ]),
  // Vue takes a function for a getter, so there these are no slips.
  ["react.useParam('page', integer)", CODEC],
  ["react.useParamField('size', integer)", CODEC],
]

const HEAD = `import { integer } from 'liveparams'; import * as react from 'liveparams/react'; import * as vue from 'liveparams/vue'; const schema = { page: integer() }`
const errors = new Map()

beforeAll(() => {
  const root = fileURLToPath(new URL('../..', import.meta.url))
  const { config } = ts.readConfigFile(root + 'tsconfig.json', ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const name = root + 'test/bindings/slips.ts'
  const text = [HEAD, ...slips.map(([call]) => call)].join('\n')
  const host = ts.createCompilerHost(options)
  const readFile = file => (file === name ? text : ts.sys.readFile(file))
  const program = ts.createProgram([name], options, Object.assign(host, { readFile }))
  const file = program.getSourceFile(name)
  for (const { start, messageText } of program.getSemanticDiagnostics(file)) {
    const { line } = file.getLineAndCharacterOfPosition(start)
    errors.set(slips[line - 1]?.[0], ts.flattenDiagnosticMessageText(messageText, '\n'))
  }
}, 120_000)

it.each(slips)("the compiler's first line for %s names the cause", (call, cause) => {
  expect(errors.get(call)?.split('\n')[0]).toContain(cause)
})
