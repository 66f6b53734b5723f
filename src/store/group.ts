import type { Patch, Schema, Values } from '../codecs/codec.js'
import { ParamError, type Issue } from '../codecs/problems.js'
import { bindSchema, refuseUnknownKeys } from '../codecs/schema.js'
import { createHandle, type Handle, type Shape } from './handle.js'
import type { BindingOptions } from './options.js'
import { changeTo, readParam, type Reading } from './reader.js'

/** A handle on a record of codecs. Its `setValue` takes any subset of the values, atomically. */
export type GroupHandle<S extends Schema> = Handle<Values<S>, Patch<Values<S>>>

interface GroupReading {
  readonly readings: Reading[]
  readonly value: unknown
  readonly issues: Issue[]
}

const sameValue = (a: Reading, b: Reading) => a.param.key === b.param.key && Object.is(a.value, b.value)

function groupShape(schema: Schema): Shape<GroupReading> {
  const params = bindSchema(schema)
  return {
    keys: params.every(param => param.keys.length) ? params.flatMap(param => param.keys) : [],
    read(view, earlier) {
      const old = earlier?.readings ?? []
      const readings = params.map((param, index) => readParam(param, view, old[index]))
      const allAre = (same: (a: Reading, b: Reading) => boolean) =>
        old.length === readings.length && readings.every((reading, index) => same(reading, old[index]!))
      if (earlier && allAre(Object.is)) return earlier
      const value =
        earlier && allAre(sameValue)
          ? earlier.value
          : Object.fromEntries(readings.map(reading => [reading.param.key, reading.value]))
      return { readings, value, issues: readings.flatMap(reading => reading.issues) }
    },
    changes({ readings }, input) {
      if (input == null) return readings.map(reading => changeTo(reading, undefined))
      if (typeof input !== 'object') throw new ParamError('', `expected an object of values, found a ${typeof input}`)
      refuseUnknownKeys(schema, input)
      return readings.flatMap(reading => {
        const value = (input as Record<string, unknown>)[reading.param.key]
        // An updater that spreads the old values passes on those that a formatter has made unfit for writing.
        const isPassedOn = reading.text === undefined && value === reading.value
        return Object.hasOwn(input, reading.param.key) && !isPassedOn ? changeTo(reading, value) : []
      })
    },
  }
}

/** `params(schema)` for framework bindings: a free function, so that their users' bundles leave out the rest. */
export function groupHandle<S extends Schema>(schema: S, options?: BindingOptions): GroupHandle<S> {
  return createHandle(undefined, schema, () => groupShape(schema), options) as GroupHandle<S>
}
