import { transformSync } from 'esbuild'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { host } from '../hosts/host.ts'
import { projectWithTarball } from './consumer.ts'

const ROUNDS = 20

const blocks = readFileSync('docs/testing.md', 'utf8').matchAll(/^```jsx? (\S+)\n(.*?)^```/gms)
const { 'search.test.jsx': example, ...setUp } = Object.fromEntries([...blocks].map(([, name, code]) => [name, code]))
const firstTest = example.indexOf('\ntest(')
const testsInExample = example.match(/^test\(/gm).length

/** The page's tests, over and over in one file, after the JSX transform that an app has. */
function testFile(format: 'esm' | 'cjs', before = '') {
  const code = `${example.slice(0, firstTest)}
    ${before}
    for (let round = 0; round < ${ROUNDS}; round++) {${example.slice(firstTest)}}`
  return transformSync(code, { loader: 'jsx', jsx: 'automatic', format }).code
}

describe.each([
  { runner: 'vitest', args: ['run', '--reporter=json'], format: 'esm', api: 'vi', extension: 'js' },
  { runner: 'jest', args: ['--json'], format: 'cjs', api: 'jest', extension: 'cjs' },
] as const)("the testing page's set-up for $runner", ({ runner, args, format, api, extension }) => {
  async function results(files: Record<string, string>, ...filter: string[]) {
    const project = await projectWithTarball('toolchains')
    onTestFinished(project.remove)
    project.write({
      ...setUp,
      'package.json': JSON.stringify({ type: format === 'esm' ? 'module' : 'commonjs' }),
      ...files,
    })
    // A run with failures ends in an error, but writes its report first.
    const failure = await project
      .run(host('toolchains').bin(runner), ...args, ...filter, '--outputFile=report.json')
      .catch(String)
    const report = JSON.parse(readFileSync(join(project.folder, 'report.json'), 'utf8'))
    const tests = report.testResults.flatMap(file => file.assertionResults)
    expect(tests, failure).not.toEqual([])
    return { passed: report.numPassedTests, failures: tests.flatMap(test => test.failureMessages) }
  }

  it(`passes each test ${ROUNDS} times, with real timers and with fake ones`, async () => {
    const fakeTimers = `beforeEach(() => { ${api}.useFakeTimers() }); afterEach(() => { ${api}.useRealTimers() })`
    const files = { 'real.test.js': testFile(format), 'fake.test.js': testFile(format, fakeTimers) }
    expect(await results(files)).toEqual({ passed: 2 * ROUNDS * testsInExample, failures: [] })
  })

  it('is needed: without it, a test sees what the last one left', async () => {
    const files = { [`${runner}.setup.${extension}`]: '', 'leak.test.js': testFile(format) }
    const { passed, failures } = await results(files, '-t', 'turns the page')
    expect([passed, failures.length]).toEqual([1, ROUNDS - 1])
  })
})
