import { asCodec, definitionOf, type Codec, type CodecDefinition, type Wire } from './codec.js'
import { fingerprintOf } from './compound/fingerprint.js'
import { copyValue } from './copy.js'
import { isDate } from './kinds.js'
import { decodeWire } from './param.js'
import { problemOf, refuse, type Problem } from './problems.js'
import type { StandardIssue, StandardSchema } from './standard-schema.js'

/** `null` and `undefined` refuse the value, so they are no part of `Out`. */
type Formatter<In, Out> = ((this: In, value: In) => Out | null | undefined) & { '~standard'?: never }

/** A function from the value to the next, or a synchronous Standard Schema. */
export type Step<In, Out> = StandardSchema<Out> | Formatter<In, Out>

export interface RefinedCodec extends CodecDefinition {
  readonly inner: CodecDefinition
  readonly steps: readonly Step<unknown, unknown>[]
}

const pathOf = ({ path = [] }: StandardIssue) =>
  path.map(segment => `[${String(typeof segment === 'object' ? segment.key : segment)}]`).join('')

function runStep(step: Step<unknown, unknown>, value: unknown, problems: Problem[]): unknown {
  const standard = step['~standard']
  // As `this` too, so that `String.prototype.trim` is a formatter.
  const result = standard ? standard.validate(value) : (step as Formatter<unknown, unknown>).call(value, value)
  if (result instanceof Promise) {
    result.catch(() => {})
    refuse('a synchronous step')
  }
  if (!standard) return result == null || Number.isNaN(result) ? refuse('a value that its formatter accepts') : result

  const outcome = result as { value?: unknown; issues?: StandardIssue[] }
  if (!outcome.issues) return outcome.value
  for (const issue of outcome.issues) problems.push(pathOf(issue) + problemOf(issue.message, value))
}

function runSteps(steps: RefinedCodec['steps'], value: unknown, problems: Problem[]): unknown {
  return steps.reduce((each, step) => (each == null ? each : runStep(step, each, problems)), value)
}

function decode(this: RefinedCodec, wire: Wire, problems: Problem[]): unknown {
  return runSteps(this.steps, this.inner.decode(wire, problems), problems)
}

const textOf = (value: unknown) => (isDate(value) ? value.toJSON() : String(value))

/**
 * The steps run on every read, and nothing undoes them on a write. That is sound for those that check or tidy. One that
 * changes its own result, as `page => page - 1` does, would move the value at each trip through the URL.
 */
function settle({ inner, steps }: RefinedCodec, value: unknown, problems: Problem[]): unknown {
  // On copies, since a formatter may sort or trim in place.
  const once = runSteps(steps, copyValue(value), problems)
  if (once == null || once === value || typeof once !== typeof value) return value
  const twice = runSteps(steps, copyValue(once), problems)
  if (!problems.length && fingerprintOf(inner, once) !== fingerprintOf(inner, twice)) {
    refuse('steps that leave their own result alone (to convert both ways, use custom)')
  }
  return once
}

function encode(this: RefinedCodec, value: unknown, problems: Problem[]): Wire {
  let wire: Wire
  try {
    wire = this.inner.encode(value, problems)
  } catch (error) {
    // The steps may have changed the type, as `parseFloat` does. The value's own text will do if it reads back.
    const text = textOf(value)
    const readBack = typeof value !== 'object' || isDate(value) ? decodeWire(this, text, []) : undefined
    if (readBack != null && typeof readBack === typeof value && textOf(readBack) === text) return text
    throw error
  }
  const tidied = problems.length ? value : settle(this, value, problems)
  // A tidied text or number goes out in place of the given one, so that one value has one URL.
  return tidied !== value && typeof tidied !== 'object' && !problems.length ? this.inner.encode(tidied, problems) : wire
}

/** A default that the steps refuse stays as it is, as `''` does before an e-mail check. */
function refineDefault({ options }: CodecDefinition, steps: RefinedCodec['steps']): unknown {
  try {
    return runSteps(steps, copyValue(options.default), []) ?? options.default
  } catch {
    return options.default
  }
}

type Given<T> = Exclude<T, undefined>
type Refined<T, Out> = Codec<Out | (undefined extends T ? undefined : never)>

/**
 * Passes a codec's value, its default too, through formatters and Standard Schemas such as Zod's and Valibot's.
 * A step that throws or reports issues refuses the value, on reading and on writing.
 *
 * A default that the steps refuse stays as it is. A single value is written as they have tidied it. You can also write
 * through steps that turn text into a number, boolean or `Date` whose own text reads back.
 */
export function refine<T, A>(codec: Codec<T>, a: Step<Given<T>, A>): Refined<T, A>
export function refine<T, A, B>(codec: Codec<T>, a: Step<Given<T>, A>, b: Step<A, B>): Refined<T, B>
export function refine<T, A, B, C>(codec: Codec<T>, a: Step<Given<T>, A>, b: Step<A, B>, c: Step<B, C>): Refined<T, C>
export function refine<T, A, B, C, D>(
  codec: Codec<T>,
  a: Step<Given<T>, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
): Refined<T, D>
export function refine<T>(codec: Codec<T>, ...steps: Step<Given<T>, Given<T>>[]): Codec<T>
export function refine(codec: Codec<unknown>, ...steps: Step<unknown, unknown>[]): Codec<unknown> {
  const inner = definitionOf(codec)
  if (!steps.every(step => typeof step === 'function' || step?.['~standard'])) {
    throw new TypeError('A step of refine() is a function or a Standard Schema; for a RegExp use string({ pattern })')
  }
  const options = { ...inner.options, default: refineDefault(inner, steps) }
  const refined: RefinedCodec = { ...inner, inner, steps, options, decode, encode, copy: copyValue }
  return asCodec(refined)
}
