// For development builds only. In production the same faults give an issue on a read, or a throw on a write.
import { definitionOf, type CodecDefinition, type Schema } from '../codecs/codec.js'
import { isDate } from '../codecs/kinds.js'
import { decodeWire } from '../codecs/param.js'
import { errorFor, type Problem } from '../codecs/problems.js'
import type { RefinedCodec } from '../codecs/refine.js'
import type { DescribedCodec, StandardSchema } from '../codecs/standard-schema.js'
import { warnOnce } from '../codecs/unknown-options.js'
import { jsonSchemaOf } from './libraries.js'
import { casesOf } from './pick-codec.js'
import { samplesOf } from './samples.js'
import type { JsonSchema, ObjectSchema } from './types.js'

const NOT_SYNCHRONOUS =
  ': its schema is async, and a param is read at once. Take that step out, and run it on the value.'

const NO_WAY_BACK =
  ': its transform has no way back into the URL. Declare the key as the type that you want, and convert in a codec: ' +
  'fromSchema(schema, { key: custom({ decode, encode }) }).'

const TAKES_TEXT =
  ": its schema takes text, and its codec gives something else. Declare the key as the codec's type, or drop the codec."

type Key = RefinedCodec & Required<DescribedCodec>

function isAsync({ steps: [member] }: Key, sample: unknown): boolean {
  // Zod's `validate` also gives a promise where a check throws, as `new URL(text)` may. Its `safeParse` tells which.
  const { safeParse, '~standard': standard } = member as StandardSchema & { safeParse?(value: unknown): unknown }
  try {
    const result = safeParse ? safeParse.call(member, sample) : standard.validate(sample)
    if (result instanceof Promise) result.catch(() => {})
    return result instanceof Promise
  } catch (error) {
    return /Promise during synchronous/.test(String(error))
  }
}

function textOf(codec: CodecDefinition, value: unknown) {
  const problems: Problem[] = []
  try {
    const wire = codec.encode(value, problems)
    return problems.length ? undefined : wire
  } catch {
    return undefined
  }
}

/** For each sample that the key accepts, whether what it reads as can be written again. */
function roundTrips(codec: Key, samples: unknown[]): boolean[] {
  const values = samples.map(sample => decodeWire(codec, textOf(codec.inner, sample), []))
  // `Number` and `new Date` refuse a text by giving NaN.
  const accepted = values.filter(value => value != null && !Number.isNaN(isDate(value) ? value.getTime() : value))
  return accepted.map(value => textOf(codec, value) !== undefined)
}

function tryOutKey(key: string, codec: Key, isOutputKnown: boolean): void {
  const { document, property } = codec.describedBy
  const cases = casesOf(property, document)
  const samples = samplesOf(property, document)
  if ([undefined, ...samples].some(sample => isAsync(codec, sample))) throw errorFor(key, NOT_SYNCHRONOUS)

  const takesText = cases.every(({ type }) => type === 'string' || type === 'null')
  if (takesText && !['string', 'date', 'custom', 'json'].includes(codec.type)) throw errorFor(key, TAKES_TEXT)

  const trips = roundTrips(codec, samples)
  if (trips.includes(false)) throw errorFor(key, NO_WAY_BACK)
  if (!trips.length && !isOutputKnown) {
    warnOnce(
      `${key} has a transform that a write will refuse, unless it only tidies. If so, give ${key} its own codec.`,
    )
  }

  if (codec.options.default != null && cases.some(({ type }) => type === 'null')) {
    warnOnce(`${key} may be null, but null removes a param, which then reads as its default. Make null the default.`)
  }
}

const objectIn = (document: JsonSchema) => casesOf(document, document)[0]

/** No schema says that it is async or what its transforms do, so each key is run on a few values of its type. */
export function tryOut(schema: ObjectSchema, params: Schema, codecs: Schema): void {
  const stray = Object.keys(codecs).find(key => !Object.hasOwn(params, key))
  if (stray) throw errorFor(stray, ': the schema has no such key. To add a param, spread what fromSchema gives.')

  const output = jsonSchemaOf(schema, 'output')
  for (const [key, codec] of Object.entries(params)) {
    const isOutputKnown = casesOf(objectIn(output)?.properties?.[key] ?? {}, output).every(({ type }) => type)
    tryOutKey(key, definitionOf(codec) as Key, isOutputKnown || Object.hasOwn(codecs, key))
  }

  const others = objectIn(jsonSchemaOf(schema, 'input'))?.additionalProperties
  if (typeof others === 'object' && Object.keys(others).length) {
    warnOnce('fromSchema reads only the keys that the schema names. For all others, add a record() to what it gives.')
  }
  const { vendor } = schema['~standard']
  if (!['zod', 'valibot', 'arktype'].includes(vendor)) {
    warnOnce(
      `fromSchema checks each key of a schema of ${vendor} in an object that has no other. ` +
        'So make every key optional, and run any check of the whole on the values.',
    )
  }
}
