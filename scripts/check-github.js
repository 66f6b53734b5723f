// Tries fromOpenAPI and requestUrl on every operation of GitHub's REST description. The package that holds it has over
// 400 MB, so it is installed into a temporary folder and removed again.
//
//   npm run check:github

import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import { formatQuery, parseQuery } from 'liveparams'
import { fromOpenAPI, listOperations, requestUrl, toJsonSchema, toOpenAPI } from 'liveparams/openapi'
import assert from 'node:assert/strict'
import { execSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

function download() {
  const folder = mkdtempSync(join(tmpdir(), 'github-openapi-'))
  const read = file => JSON.parse(readFileSync(join(folder, 'node_modules/@octokit/openapi', file), 'utf8'))
  try {
    writeFileSync(join(folder, 'package.json'), '{}')
    execSync('npm install --prefix . --ignore-scripts --no-audit --no-fund @octokit/openapi', { cwd: folder })
    return {
      version: read('package.json').version,
      document: read('generated/api.github.com.json'),
      dereferenced: read('generated/api.github.com.deref.json'),
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const TEXT = 'a b,c&d=e/é%+#'
const PATTERN_CANDIDATES = [TEXT, 'abc', `sha256:${'a'.repeat(64)}`, 'a'.repeat(40), '2026-05-10', '1']

/** A value for a schema. It is made from GitHub's own dereferenced copy, so that it owes nothing to our reading. */
function sampleOf(schema) {
  const branches = schema.oneOf ?? schema.anyOf
  if (branches) {
    const preferred = ['array', 'string'].map(type => branches.find(branch => branch.type === type)).find(Boolean)
    return sampleOf(preferred ?? branches[0])
  }
  if (schema.enum) return schema.enum.findLast(member => member !== null && member !== schema.default) ?? schema.default
  if (schema.type === 'array') return [sampleOf(schema.items)]
  if (schema.type === 'boolean') return !schema.default
  if (schema.type === 'integer' || schema.type === 'number') return schema.maximum ?? (schema.minimum ?? 0) + 7
  if (schema.format === 'date-time') return new Date('2026-05-10T14:30:00Z')
  if (schema.format === 'date') return '2026-05-10'
  if (schema.format === 'uuid') return '123e4567-e89b-42d3-a456-426614174000'
  return PATTERN_CANDIDATES.find(text => new RegExp(schema.pattern ?? '').test(text))
}

const samplesOf = parameters => Object.fromEntries(parameters.map(({ name, schema }) => [name, sampleOf(schema)]))

const { version, document, dereferenced } = download()
const ajv = addFormats(new Ajv({ strict: true }))
const operations = listOperations(document)
const fallbacks = []
const failures = []
let withQuery = 0
let queryParams = 0

function check({ id, method, path }) {
  const pathItem = dereferenced.paths[path]
  const declared = [...(pathItem.parameters ?? []), ...(pathItem[method.toLowerCase()].parameters ?? [])]
  const values = samplesOf(declared.filter(parameter => parameter.in === 'query'))
  if (!Object.keys(values).length) return
  withQuery++
  queryParams += Object.keys(values).length

  const schema = fromOpenAPI(document, id, { onFallback: ({ message }) => fallbacks.push(`${id}: ${message}`) })
  const query = formatQuery(schema, values)
  const expected = { values, issues: [] }
  assert(
    Object.values(values).every(value => value !== undefined),
    'a param has no sample',
  )
  assert.deepEqual(parseQuery(schema, query), expected)

  const pathValues = samplesOf(declared.filter(parameter => parameter.in === 'path'))
  const url = new URL(requestUrl(document, id, { path: pathValues, query: values }))
  assert.deepEqual(parseQuery(schema, url), expected)
  assert.equal(url.pathname.split('/').length, path.split('/').length)

  const described = { openapi: '3.1.0', paths: { '/': { get: { parameters: toOpenAPI(schema) } } } }
  assert.deepEqual(parseQuery(fromOpenAPI(described, 'GET /'), query), expected)
  assert(ajv.validate(toJsonSchema(schema), JSON.parse(JSON.stringify(values))), ajv.errorsText())
}

for (const operation of operations) {
  try {
    check(operation)
  } catch (error) {
    failures.push(`${operation.id}: ${error.message}`)
  }
}

console.log([...fallbacks, ...failures].join('\n'))
console.log(`
@octokit/openapi ${version}, api.github.com
operations             ${operations.length}
  with query params    ${withQuery}
  failed               ${failures.length}
query params           ${queryParams}
  read as text         ${fallbacks.filter(message => message.endsWith('read as text')).length}
  other fallbacks      ${fallbacks.filter(message => !message.endsWith('read as text')).length}`)
process.exitCode = failures.length || !withQuery ? 1 : 0
