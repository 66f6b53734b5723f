// @vitest-environment node
import express from 'express'
import { middleware } from 'express-openapi-validator'
import { array, boolean, integer, json, number, object, string } from 'liveparams'
import { requestUrl, toOpenAPI } from 'liveparams/openapi'
import { describe, expect, it, onTestFinished } from 'vitest'
import { listen } from '../browser/support/serve.ts'
import { arrayOf, documentWith, inPath, inQuery, INTEGER, objectOf, STRING } from './documents.ts'

const AWKWARD = 'a b&c=d+e/f?g#h%é😀'
const LIST = arrayOf(STRING)
const COLOR = objectOf({ R: INTEGER, name: STRING })
const DEEP = { style: 'deepObject', explode: true }

/** Starts a server that validates the document and each request, and answers with the params as it read them. */
async function serve(document, queryParser = 'simple') {
  const app = express().set('query parser', queryParser)
  app.use(middleware({ apiSpec: structuredClone(document), validateApiSpec: true }))
  app.use((request, response) => response.json({ query: request.query, path: request.openapi.pathParams }))
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express knows an error handler by its four params.
  app.use((error, request, response, next) => response.status(error.status ?? 500).json({ error: error.message }))
  const { origin, close } = await listen(app)
  onTestFinished(close)
  const get = async url => (await fetch(url)).json()
  return { origin, get, send: values => get(requestUrl(document, 'op', { ...values, server: origin })) }
}

describe.each(['3.0.3', '3.1.0'])('express-openapi-validator, given OpenAPI %s,', openapi => {
  it.each([
    ['text', STRING, {}, AWKWARD],
    ['reserved characters', STRING, { allowReserved: true }, 'a/b:c@d,e&f+g'],
    ['a number', { type: 'number' }, {}, -1.5e21],
    ['a boolean', { type: 'boolean' }, {}, false],
    ['a date', { ...STRING, format: 'date' }, {}, '2026-05-10'],
    ['a date-time', { ...STRING, format: 'date-time' }, {}, '2026-05-10T14:30:00+02:00'],
    ['an exploded list', LIST, { style: 'form', explode: true }, [AWKWARD, 'x,y']],
    ['an exploded list of one', arrayOf(INTEGER), {}, [1]],
    ['a list with commas', LIST, { style: 'form', explode: false }, [AWKWARD, 'z']],
    ['a list with spaces', LIST, { style: 'spaceDelimited', explode: false }, ['a+b', 'c,d']],
    ['a list with pipes', LIST, { style: 'pipeDelimited', explode: false }, [AWKWARD, 'c,d']],
    ['an exploded object', COLOR, { style: 'form', explode: true }, { R: 1, name: AWKWARD }],
    ['an object with commas', COLOR, { style: 'form', explode: false }, { R: 1, name: AWKWARD }],
    ['a deep object', COLOR, DEEP, { R: 1, name: 'a b é' }],
    ['JSON', undefined, { content: { 'application/json': { schema: COLOR } } }, { R: 1, name: AWKWARD }],
  ])('reads %s in a query', async (_, schema, styling, x) => {
    const { send } = await serve(documentWith([inQuery('x', schema, styling)], { openapi }))
    expect(await send({ query: { x } })).toEqual({ query: { x }, path: {} })
  })

  // With Express's simple parser, the validator loses nested values and decodes their text twice.
  it("reads lists and any text in a deep object, with Express's extended parser", async () => {
    const parameter = inQuery('x', objectOf({ color: COLOR, ids: arrayOf(INTEGER) }), DEEP)
    const { send } = await serve(documentWith([parameter], { openapi }), 'extended')
    const x = { color: { R: 1, name: AWKWARD }, ids: [1, 2] }
    expect((await send({ query: { x } })).query).toEqual({ x })
  })

  it.each([
    ['text', STRING, '../' + AWKWARD],
    ['an integer', INTEGER, 42],
    ['a list', arrayOf(INTEGER), [1, 2]],
  ])('reads %s in a path', async (_, schema, x) => {
    const { send } = await serve(documentWith([inPath('x', schema)], { openapi, path: '/pets/{x}/toys' }))
    expect(await send({ path: { x } })).toEqual({ query: {}, path: { x } })
  })

  it('takes the values of an empty form, which it would refuse as the address bar spells them', async () => {
    const parameters = [
      inQuery('q', STRING),
      inQuery('ids', arrayOf(INTEGER)),
      inQuery('page', { ...INTEGER, default: 1 }),
    ]
    const { send, get, origin } = await serve(documentWith(parameters, { openapi }))
    expect((await send({ query: { q: '', ids: [], page: 1 } })).query).toEqual({ page: 1 })
    expect(await get(`${origin}/pets?q=&ids=`)).toHaveProperty('error')
  })

  it('accepts what toOpenAPI writes, and enforces its limits', async () => {
    const schema = {
      ratio: number({ exclusiveMinimum: 0, description: 'Above zero' }),
      open: boolean({ required: true, aliases: ['o'] }),
      tags: array(string({ enum: ['a', 'b'] }), { style: 'pipeDelimited' }),
      range: object({ from: integer() }, { style: 'deepObject' }),
      extra: json(),
    }
    const query = { ratio: 0.5, open: true, tags: ['a', 'b'], range: { from: 1 }, extra: { a: [1] } }
    const { send, get, origin } = await serve(
      documentWith(toOpenAPI(schema, { version: openapi.slice(0, 3) }), { openapi }),
    )
    expect(await send({ query })).toEqual({ query, path: {} })
    expect((await get(`${origin}/pets?open=true&ratio=0`)).error).toContain('must be > 0')
  })
})
