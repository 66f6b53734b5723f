import type { IncomingMessage } from 'node:http'
import {
  array,
  bigint,
  boolean,
  bytes,
  custom,
  date,
  dateTime,
  formatQuery,
  integer,
  json,
  list,
  localDate,
  number,
  object,
  parseQuery,
  prefixed,
  record,
  refine,
  string,
  timestamp,
  withOptions,
  type Infer,
} from 'liveparams'
import { parseParam } from 'liveparams/openapi'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'

declare function valueOf<Declared>(declared: Declared): Infer<Declared>

test('a default takes undefined out of the type', () => {
  expectTypeOf(valueOf(string())).toEqualTypeOf<string | undefined>()
  expectTypeOf(valueOf(string({ default: '' }))).toEqualTypeOf<string>()
  expectTypeOf(valueOf(integer({ default: 1, minimum: 1 }))).toEqualTypeOf<number>()
  expectTypeOf(valueOf(number())).toEqualTypeOf<number | undefined>()
  expectTypeOf(valueOf(bigint({ default: 0n }))).toEqualTypeOf<bigint>()
  expectTypeOf(valueOf(boolean({ default: false }))).toEqualTypeOf<boolean>()
  expectTypeOf(valueOf(date())).toEqualTypeOf<string | undefined>()
  expectTypeOf(valueOf(dateTime({ default: new Date() }))).toEqualTypeOf<Date>()
  expectTypeOf(valueOf(bytes())).toEqualTypeOf<Uint8Array | undefined>()
})

test('an inline enum is a union of literals', () => {
  expectTypeOf(valueOf(string({ enum: ['a', 'b'], default: 'a' }))).toEqualTypeOf<'a' | 'b'>()
  expectTypeOf(valueOf(integer({ enum: [10, 20] }))).toEqualTypeOf<10 | 20 | undefined>()
  expectTypeOf(valueOf(array(string({ enum: ['a', 'b'] }), { default: ['a'] }))).toEqualTypeOf<('a' | 'b')[]>()
  // @ts-expect-error: the default is no member
  string({ enum: ['a', 'b'], default: 'c' })
})

test('lists, objects and records nest', () => {
  expectTypeOf(valueOf(array(integer()))).toEqualTypeOf<number[] | undefined>()
  expectTypeOf(valueOf(record(array(date()), { default: {} }))).toEqualTypeOf<Record<string, string[]>>()
  const rows = array(object({ key: string(), size: integer({ default: 1 }) }), { style: 'brackets', default: [] })
  expectTypeOf(valueOf(rows)).toEqualTypeOf<{ size: number; key?: string | undefined }[]>()
  // @ts-expect-error: the default's items are not numbers
  array(integer(), { default: ['1'] })
  // @ts-expect-error: there is no such style
  array(integer(), { style: 'csv' })
  // @ts-expect-error: the codec was not called
  array(integer)
})

test('json and custom take the type that they are given', () => {
  expectTypeOf(valueOf(json())).toEqualTypeOf<unknown>()
  expectTypeOf(valueOf(json<{ a: Date }>())).toEqualTypeOf<{ a: Date } | undefined>()
  expectTypeOf(valueOf(json({ default: { a: 1 } }))).toEqualTypeOf<{ a: number }>()
  const link = custom({ decode: text => new URL(text), encode: url => url.href })
  expectTypeOf(valueOf(link)).toEqualTypeOf<URL | undefined>()
})

test("refine has its last step's output type", () => {
  expectTypeOf(valueOf(refine(string(), parseFloat))).toEqualTypeOf<number | undefined>()
  expectTypeOf(
    valueOf(refine(string({ default: '' }), String.prototype.trim, text => text.length)),
  ).toEqualTypeOf<number>()
  expectTypeOf(valueOf(refine(json(), z.object({ x: z.number() })))).toEqualTypeOf<{ x: number } | undefined>()
  expectTypeOf(valueOf(refine(json({ default: {} }), z.object({ x: z.number().default(0) })))).toEqualTypeOf<{
    x: number
  }>()
  const length = v.pipe(
    v.string(),
    v.transform(text => text.length),
  )
  expectTypeOf(valueOf(refine(string(), length, count => count > 1))).toEqualTypeOf<boolean | undefined>()
  expectTypeOf(valueOf(refine(string(), z.string().optional()))).toEqualTypeOf<string | undefined>()
  // @ts-expect-error: the step does not take a number
  refine(integer(), (text: string) => text)
})

test('what a function returns to refuse a value is no part of the type', () => {
  const positive = (count: number) => (count > 0 ? count : null)
  expectTypeOf(valueOf(refine(integer(), positive))).toEqualTypeOf<number | undefined>()
  expectTypeOf(valueOf(refine(integer({ default: 1 }), positive, count => count.toFixed()))).toEqualTypeOf<string>()
  expectTypeOf(valueOf(refine(string({ default: 'a' }), text => text || undefined))).toEqualTypeOf<string>()
  expectTypeOf(valueOf(list(refine(integer(), positive), { default: [] }))).toEqualTypeOf<number[]>()
})

test('list, timestamp and localDate follow their items and defaults', () => {
  expectTypeOf(valueOf(list(integer()))).toEqualTypeOf<number[] | undefined>()
  expectTypeOf(valueOf(list(string({ enum: ['a', 'b'] }), { default: [] }))).toEqualTypeOf<('a' | 'b')[]>()
  expectTypeOf(valueOf(timestamp({ unit: 's' }))).toEqualTypeOf<Date | undefined>()
  expectTypeOf(valueOf(localDate({ default: new Date(), resets: ['page'] }))).toEqualTypeOf<Date>()
  // @ts-expect-error: a list has no styles
  list(string(), { explode: true })
  // @ts-expect-error: there is no such unit
  timestamp({ unit: 'days' })
})

test('withOptions follows the default', () => {
  const sort = string({ enum: ['new', 'old'] })
  const page = integer({ default: 1 })
  expectTypeOf(valueOf(withOptions(sort, { default: 'new' }))).toEqualTypeOf<'new' | 'old'>()
  expectTypeOf(valueOf(withOptions(sort, { name: 's' }))).toEqualTypeOf<'new' | 'old' | undefined>()
  expectTypeOf(valueOf(withOptions(page, { name: 'p', maximum: 9 }))).toEqualTypeOf<number>()
  expectTypeOf(valueOf(withOptions(page, { default: undefined }))).toEqualTypeOf<number | undefined>()
  expectTypeOf(valueOf(withOptions(page, { default: 1 as number | undefined }))).toEqualTypeOf<number | undefined>()
  expectTypeOf(valueOf(withOptions(list(sort), { default: [], separator: ';' }))).toEqualTypeOf<('new' | 'old')[]>()
  expectTypeOf(valueOf(withOptions(boolean(), { default: false, blank: 'unset' }))).toEqualTypeOf<boolean>()
  // @ts-expect-error: the default is no member
  withOptions(sort, { default: 'best' })
  // @ts-expect-error: a number has no pattern
  withOptions(page, { pattern: 'a' })
})

test('prefixed keeps the keys and the types of the values', () => {
  const users = prefixed('users.', { q: string(), page: integer({ default: 1 }) })
  expectTypeOf(valueOf(users)).toEqualTypeOf<{ q: string | undefined; page: number }>()
})

test('parseQuery, formatQuery and parseParam follow the codecs', () => {
  const schema = { q: string({ default: '' }), ids: array(integer()) }
  expectTypeOf(parseQuery(schema, '').values).toEqualTypeOf<{ q: string; ids: number[] | undefined }>()
  expectTypeOf(parseParam('id', '.1', integer({ style: 'label', default: 0 }))).toEqualTypeOf<number>()
  formatQuery(schema, { ids: null })
  // @ts-expect-error: the wrong type
  formatQuery(schema, { q: 1 })
  // @ts-expect-error: no such param
  formatQuery(schema, { page: 1 })
})

test('parseQuery takes every kind of input, but no promise', () => {
  type Input = URL | URLSearchParams | FormData | Request | Location | IncomingMessage | Record<string, string[] | null>
  parseQuery({}, {} as Input)
  // @ts-expect-error: it must be awaited first
  parseQuery({}, Promise.resolve({ q: 'a' }))
})
