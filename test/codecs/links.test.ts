// @vitest-environment node
import { readFileSync } from 'node:fs'
import * as lp from 'liveparams'
import { listQuery } from 'liveparams/list-query'
import { parseParam, QueryParams } from 'liveparams/openapi'
import { describe, expect, it } from 'vitest'
import { accepted, read, write } from './support.ts'

// Links like these are in bookmarks and mails. Add to the fixture, but never change or remove an entry.

const REVIVERS = {
  Date: text => new Date(text),
  localDate: ([year, month, day]) => new Date(year, month - 1, day),
  bigint: BigInt,
  bytes: numbers => Uint8Array.from(numbers),
  Set: items => new Set(items),
  Map: entries => new Map(entries),
}

/** The fixture spells a value that JSON lacks as `{ "Date": "…" }`. */
function revive(_key, value) {
  const tag = Object.keys(REVIVERS).find(each => value && Object.hasOwn(value, each))
  return tag ? REVIVERS[tag](value[tag]) : value
}

/** `["array", ["integer"], options]` stands for `array(integer(), options)`. */
function declare([name, first, options]) {
  if (['list', 'array', 'record'].includes(name)) return lp[name](declare(first), options)
  if (name !== 'object') return lp[name](first)
  return lp.object(Object.fromEntries(Object.entries(first).map(([key, prop]) => [key, declare(prop)])), options)
}

const links = JSON.parse(readFileSync('test/fixtures/links-v1.json', 'utf8'), revive)

describe('version 1 of the wire format', () => {
  it.each(links.queries)('keeps the query $written', ({ codec, value, written, alsoRead = [] }) => {
    expect(write(declare(codec), value)).toBe(written)
    for (const query of [written, ...alsoRead]) expect(read(declare(codec), query), query).toEqual(accepted(value))
  })

  it.each(links.paths)('keeps the path $written', ({ options, value, written }) => {
    const path = new QueryParams()
    path.append('p', value, options)
    expect(String(path)).toBe(written)
    expect(parseParam('p', written, (Array.isArray(value) ? lp.array : lp.record)(lp.string(), options))).toEqual(value)
  })

  it.each(links.listQueries)('keeps a list query', ({ values, written }) => {
    expect(lp.formatQuery(listQuery, values)).toBe(written)
    expect(lp.parseQuery(listQuery, written)).toEqual({ values, issues: [] })
  })
})
