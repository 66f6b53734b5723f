import type { Schema } from '../codecs/codec.js'
import { ParamError } from '../codecs/problems.js'
import { sameData } from '../codecs/same-data.js'
import { bindSchema, refuseUnknownKeys } from '../codecs/schema.js'
import { createHandle } from './handle.js'
import { changeTo, readParam, type Reading } from './reading.js'
import type { Result, Shape } from './shape.js'
import type { GroupHandle, HandleSetup } from './types.js'

interface GroupReading extends Result {
  readonly readings: Reading[]
}

const sameValue = (a: Reading, b?: Reading) => a.param.key === b?.param.key && Object.is(a.value, b.value)

function groupShape(schema: Schema): Shape<GroupReading> {
  const params = bindSchema(schema)
  return {
    params,
    keys: params.every(param => param.keys.length) ? params.flatMap(param => param.keys) : [],
    read(view, earlier) {
      const old = earlier?.readings ?? []
      const readings = params.map((param, index) => readParam(param, view, old[index]))
      const allAre = (same: typeof sameValue) =>
        old.length === readings.length && readings.every((reading, index) => same(reading, old[index]))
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
      const valueFor = ({ param }: Reading) => (input as Record<string, unknown>)[param.key]
      // An updater that spreads the old values passes on those that a formatter has made unfit for writing.
      const isPassedOn = (reading: Reading) => reading.text === undefined && valueFor(reading) === reading.value
      return readings
        .filter(reading => Object.hasOwn(input, reading.param.key) && !isPassedOn(reading))
        .map(reading => changeTo(reading, valueFor(reading)))
    },
  }
}

const shapes = /* @__PURE__ */ new WeakMap<Schema, { readonly madeFrom: Schema; readonly shape: Shape<GroupReading> }>()

/** One shape for all the handles on a schema, such as those of a list's rows, for as long as the schema is unchanged. */
function sharedShape(schema: Schema): Shape<GroupReading> {
  const known = shapes.get(schema)
  if (known && sameData(known.madeFrom, schema)) return known.shape
  const shape = groupShape(schema)
  shapes.set(schema, { madeFrom: { ...schema }, shape })
  return shape
}

export function createGroupHandle<S extends Schema>(schema: S, setup?: HandleSetup): GroupHandle<S> {
  return createHandle(undefined, schema, () => sharedShape(schema), setup) as GroupHandle<S>
}
