// @vitest-environment node
import { parseQuery } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { readApi } from '../../demo/openapi/read-api.ts'
import { documentWith, inQuery, STRING } from './documents.ts'

const json = JSON.stringify(documentWith([inQuery('größe', { ...STRING, default: '2023-05-01' })]), null, 2)
const yaml = `openapi: 3.1.0
info: { "title": Pets }
x-shared: &query
  in: query
paths:
  /pets:
    get:
      operationId: op
      description: |
        Send it as
        \u00A0text, or as
        \`\`\`
        { "openapi": 1 }
        \`\`\`
      parameters:
      - <<: *query
        name: größe
        schema:
          type: string
          default: 2023-05-01`

async function expectPets(text) {
  const { value, error } = await readApi(text)
  expect(error).toBeUndefined()
  expect(parseQuery(value.operations[0].form().value.schema, '').values).toEqual({ größe: '2023-05-01' })
}

describe.each(Object.entries({ json, yaml }))("the demo's box reads %s", (language, text) => {
  it.each([
    ['as it is', text],
    ['with a byte-order mark', '\uFEFF' + text],
    ['with Windows line ends', text.replaceAll('\n', '\r\n') + '\r\n'],
    ['indented as a whole', text.replace(/^/gm, '    ')],
    ['under a title', `Our pet API\n\n${text}`],
    ['after a command', `$ curl https://example.com/api\n${text}`],
    ['above a greeting', `${text}\n\nBest wishes,\nJo`],
    ['in a code fence amid prose', `Here it is:\r\n\`\`\`${language}\r\n${text}\r\n\`\`\`\r\nUse {id}: it works.`],
    ['between document marks', `---\n${text}\n...\n`],
  ])('%s', (_, pasted) => expectPets(pasted))

  it('but not two documents at once', async () => {
    const fenced = `\`\`\`\n${text}\n\`\`\`\n`
    expect((await readApi(fenced + fenced)).error).toContain('holds 2 OpenAPI documents')
  })
})

it.each([
  ['a tab', `Title\n\n${yaml.replace('    get:', '\tget:')}`, /not valid YAML: Tabs.*line 9/],
  ['a repeated key', `${yaml}\npaths: {}`, /not valid YAML: .*unique.*line 21/],
  ['an alias of nothing', yaml.replace('&query', ''), /alias \*query has no anchor.*line 16/],
  ['no-break spaces', yaml.replaceAll('  ', '\u00A0\u00A0'), /no-break spaces.*line 4/],
  ['a no-break space after a key', yaml.replace(': ', ':\u00A0'), /no-break spaces.*line 1/],
  ['two YAML documents', `${yaml}\n---\n${yaml}`, /holds 2 OpenAPI documents/],
  ['other YAML', 'services:\n  web: {}', /not an OpenAPI document/],
  ['YAML with no operations', 'openapi: 3.1.0\npaths: {}', /no operations/],
  ['broken JSON under a title', `Title\n${json.replace('"3.1.0",', '"3.1.0"')}`, /not valid JSON.*line 4/],
  ['UTF-16', Buffer.from('\uFEFF' + yaml, 'utf16le').toString(), /UTF-16/],
  ['a URL', 'https://example.com/api.yaml', /nothing is fetched/],
  ['a web page', `<!doctype html>\n<pre>\n${yaml}`, /HTML/],
])("the demo's box names the cause for %s", async (_, pasted, cause) => {
  expect((await readApi(pasted)).error).toMatch(cause)
})
