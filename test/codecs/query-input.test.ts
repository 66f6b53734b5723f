// @vitest-environment node
import { once } from 'node:events'
import { parse as parseWithNode } from 'node:querystring'
import { runInNewContext } from 'node:vm'
import express from 'express'
import fastify from 'fastify'
import { array, boolean, dateTime, integer, object, parseQuery, string } from 'liveparams'
import qs from 'qs'
import { describe, expect, it } from 'vitest'
import { parseQuery as parseWithVueRouter } from 'vue-router'

const schema = {
  q: string(),
  debug: boolean(),
  ids: array(integer()),
  tags: array(string(), { explode: false }),
  sort: array(object({ key: string() }), { style: 'brackets' }),
}
const QUERY = 'q=50%25+%26+%252C%2C%3F&debug&ids=1&ids=2&tags=a,b&sort[0][key]=name&sort[1][key]=age'
const ADDRESS = `http://localhost/books?${QUERY}#top?q=no`
const PARSED = {
  values: { q: '50% & %2C,?', debug: true, ids: [1, 2], tags: ['a', 'b'], sort: [{ key: 'name' }, { key: 'age' }] },
  issues: [],
}

function formOf(query) {
  const form = new FormData()
  for (const [key, value] of new URLSearchParams(query)) form.append(key, value)
  return form
}

class WrappedRequest {
  url = ADDRESS
}

describe('the input of parseQuery', () => {
  it.each([
    ['a query', QUERY],
    ['a query with its ?', `?${QUERY}`],
    ['a whole URL', ADDRESS],
    ['a path', `/books;v=1?${QUERY}#top`],
    ['a relative URL', `books?${QUERY}`],
    ['a URL object', new URL(ADDRESS)],
    ['URLSearchParams', new URLSearchParams(QUERY)],
    ['FormData', formOf(QUERY)],
    ['a Request', new Request(ADDRESS)],
    ["a framework's own request class", new WrappedRequest()],
    ["node:querystring's record", parseWithNode(QUERY)],
    ["qs's nested record", qs.parse(QUERY)],
    ["vue-router's record, with null for a bare key", parseWithVueRouter(QUERY)],
    ['a Map', new Map(Object.entries(parseWithNode(QUERY)))],
  ])('may be %s', (_, input) => expect(parseQuery(schema, input)).toEqual(PARSED))

  it.each(['simple', 'extended'])("may be Express's request or its %s query", async parser => {
    const app = express().set('query parser', parser)
    app.get('/books', (request, response) =>
      response.json([request, request.query].map(each => parseQuery(schema, each))),
    )
    const server = app.listen(0, '127.0.0.1')
    await once(server, 'listening')
    try {
      const response = await fetch(`http://127.0.0.1:${server.address().port}/books?${QUERY}`)
      expect(await response.json()).toEqual([PARSED, PARSED])
    } finally {
      server.close()
    }
  })

  it("may be Fastify's request, Node's under it, or its query", async () => {
    const app = fastify()
    app.get('/books', async request => [request, request.raw, request.query].map(each => parseQuery(schema, each)))
    expect((await app.inject(`/books?${QUERY}`)).json()).toEqual([PARSED, PARSED, PARSED])
  })

  it.each([[''], ['?'], ['/books'], ['http://localhost/q=1'], ['#q=1'], [{}], [{ q: undefined }], [null], [undefined]])(
    'holds no params if it is %o',
    input => expect(parseQuery(schema, input)).toEqual({ values: {}, issues: [] }),
  )

  it('is a query, not a URL, if its ? stands in a value', () => {
    expect(parseQuery(schema, 'q=http://localhost/?debug').values).toEqual({ q: 'http://localhost/?debug' })
  })

  it('is a record whatever its keys are called, also if it comes from another frame', () => {
    const text = JSON.stringify({ q: 'own', url: '/?q=url', href: '/?q=href', headers: {}, then: 'x', getAll: 'x' })
    for (const input of [JSON.parse(text), runInNewContext(`(${text})`)]) {
      expect(parseQuery(schema, input).values.q).toBe('own')
    }
  })

  it('may hold values that a router has already typed', () => {
    const typed = { ...schema, at: dateTime(), tags: array(string(), { default: ['all'] }) }
    const values = { debug: false, ids: [1, 2], tags: [], at: new Date(0) }
    expect(parseQuery(typed, values)).toEqual({ values, issues: [] })
  })

  it('has lost the difference between , and %2C once it is decoded', () => {
    expect(parseQuery(schema, new URL('http://localhost/?tags=a%2Cb,c')).values.tags).toEqual(['a,b', 'c'])
    expect(parseQuery(schema, new URLSearchParams('tags=a%2Cb,c')).values.tags).toEqual(['a', 'b', 'c'])
  })

  it('is reported if it is a record with no end', () => {
    const loop = {}
    Object.assign(loop, { left: loop, right: loop })
    expect(parseQuery({ q: string() }, loop).issues[0].message).toMatch('at most 1000000 characters')
  })

  it("must be awaited first if it is a promise, as Next's searchParams is", () => {
    expect(() => parseQuery(schema, Promise.resolve({}))).toThrow('await it first')
  })
})
