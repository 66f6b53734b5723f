import { array, integer, object, string, type Codec, type CodecOptions } from 'liveparams'

export const SHAPE_NAMES = ['text', 'list', 'object', 'nested'] as const

interface Shape {
  /** Throws a `ParamError` that says what to use, if the style cannot hold this shape. */
  codec(format: Pick<CodecOptions<never>, 'style' | 'explode'>): Codec<unknown>
  /** The same declaration as text, up to its options. */
  source: string
  sample: unknown
}

export const shapes: Record<(typeof SHAPE_NAMES)[number], Shape> = {
  text: {
    codec: format => string(format),
    source: 'string(',
    sample: 'sea green',
  },
  list: {
    codec: format => array(string(), format),
    source: 'array(string(), ',
    sample: ['blue', 'black', 'brown'],
  },
  object: {
    codec: format => object({ R: integer(), G: integer(), B: integer() }, format),
    source: 'object({ R: integer(), G: integer(), B: integer() }, ',
    sample: { R: 100, G: 200, B: 150 },
  },
  nested: {
    codec: format => object({ name: string(), rgb: array(integer()) }, format),
    source: 'object({ name: string(), rgb: array(integer()) }, ',
    sample: { name: 'teal', rgb: [0, 128, 128] },
  },
}
