import type { CodecDefinition } from './codec.js'

/** The part of the Standard Schema interface (standardschema.dev) that Zod, Valibot and ArkType share. */
export interface StandardSchema<Output = unknown, Input = unknown> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

export type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] }

export interface StandardIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** A codec that `fromSchema` made. Its checks are the schema's, so only this tells OpenAPI and tools of its limits. */
export interface DescribedCodec extends CodecDefinition {
  readonly describedBy?: { readonly document: Record<string, unknown>; readonly property: object }
}
