// For development builds only. Call these behind a check of NODE_ENV, so that production bundles leave them out.
import { warnOnce } from './unknown-options.js'

const CURE = "Put it in an object schema, and pass that to fromSchema, from 'liveparams/standard-schema'."

/** Of its own class, so that it can be told from the error of a page with no `process`. */
export class ForeignSchemaError extends TypeError {}

interface Foreign {
  '~standard'?: { vendor?: string }
  options?: unknown
  decode?: unknown
}

/** Throws for a Standard Schema that stands where a record of codecs belongs. */
export function refuseForeignSchema(schema: unknown): void {
  const vendor = (schema as Foreign | undefined)?.['~standard']?.vendor
  if (!vendor) return
  throw new ForeignSchemaError(
    `Expected a codec for each key, found a schema of ${vendor}. ` +
      "Pass it to fromSchema, from 'liveparams/standard-schema', and use what that gives.",
  )
}

/** Throws for a Standard Schema that stands where a codec belongs. Zod's enums and unions do work as one. */
export function refuseForeignCodec(codec: unknown, key: string): void {
  const { '~standard': standard, options, decode } = (codec ?? {}) as Foreign
  if (!standard) return
  const found = `a schema of ${standard.vendor}`
  if (!options || !decode) {
    throw new ForeignSchemaError(`Expected a codec, such as string(), for ${key}, found ${found}. ${CURE}`)
  }
  warnOnce(`${key} has ${found} for its codec, which works only by chance and has no default. ${CURE}`)
}
