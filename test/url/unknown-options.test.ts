// @vitest-environment node
import { createParams, memorySource } from 'liveparams'
import { defineTool } from 'liveparams/mcp'
import { fromOpenAPI, QueryParams, requestUrl } from 'liveparams/openapi'
import { actualUrl, appOrigin } from 'liveparams/server'
import { buildUrl, link, normalizeUrl, parseUrl, readLink, relativeUrl, scoreBaseUrl } from 'liveparams/url'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { documentWith } from '../openapi/documents.ts'

const url = 'https://example.com/a'
const toolWith = options =>
  defineTool(createParams({ source: memorySource() })('q'), { name: 'q', description: 'Words', ...options })

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))
afterEach(() => void vi.unstubAllEnvs().restoreAllMocks())

it.each([
  ['normalizeUrl', 'removeWww', 'removeWWW', true, options => normalizeUrl(url, options)],
  ['relativeUrl', 'ignoreWww', 'ignore_www', true, options => relativeUrl(url, url, options)],
  ['buildUrl', 'hostName', 'hostname', 'a.test', options => buildUrl(url, options)],
  ['link', 'parts', 'part', 'hash', options => link(url, {}, {}, options)],
  ['readLink', 'parts', 'part', 'hash', options => readLink(url, {}, options)],
  ['scoreBaseUrl', 'weight', 'weights', {}, options => scoreBaseUrl(url, options)],
  ['actualUrl', 'allowedHost', 'allowedHosts', [], options => actualUrl(new Request(url), options)],
  ['appOrigin', 'ENV', 'env', {}, options => appOrigin(options)],
  ['defineTool', 'authorise', 'authorize', () => true, toolWith],
  ['fromOpenAPI', 'freeform', 'freeForm', false, options => fromOpenAPI(documentWith([]), 'op', options)],
  ['requestUrl', 'servers', 'server', url, options => requestUrl(documentWith([]), 'op', options)],
  ['append', 'exploded', 'explode', false, options => new QueryParams().append('a', 1, options)],
])('%s warns of the option %s in development, and names %s', (called, wrong, right, value, call) => {
  vi.stubEnv('APP_URL', url)
  call({ [right]: value })
  vi.stubEnv('NODE_ENV', 'production')
  call({ [wrong]: value })
  expect(console.warn).not.toHaveBeenCalled()

  vi.stubEnv('NODE_ENV', 'development')
  call({ [wrong]: value })
  expect(console.warn.mock.calls).toEqual([[expect.stringMatching(`${called}.*"${wrong}".*mean "${right}"`)]])
})

it('buildUrl takes the fields of a parsed URL with no warning', () => {
  expect(buildUrl({ ...parseUrl(url), hash: 'b' })).toBe(`${url}#b`)
  expect(console.warn).not.toHaveBeenCalled()
})
