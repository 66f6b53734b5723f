import type { Codec, CodecOptions, WithDefault } from '../codec.js'
import { refuse } from '../problems.js'
import { copyDate, isInstant } from './date.js'
import { isBlank, scalar, type ScalarKind } from './scalar.js'

export interface TimestampOptions extends CodecOptions<Date> {
  /** Milliseconds unless given. In seconds, a fraction of a second is left out. */
  unit?: 'ms' | 's'
}

const millisecondsIn = ({ unit }: TimestampOptions) => (unit === 's' ? 1000 : 1)

const TIMESTAMP: ScalarKind<TimestampOptions> = {
  type: 'timestamp',
  validate() {
    if (![undefined, 'ms', 's'].includes(this.options.unit)) throw new TypeError("unit is 'ms' or 's'")
  },
  decode(text) {
    if (isBlank(text)) return undefined
    const count = /^[+-]?\d+(?:\.\d+)?$/.test(text.trim()) ? Number(text) : NaN
    const instant = new Date(Math.round(count * millisecondsIn(this.options)))
    return isInstant(instant) ? instant : refuse(`a Unix time in ${this.options.unit ?? 'ms'}`)
  },
  encode(value) {
    if (!isInstant(value)) refuse('a valid Date')
    return String(Math.floor(value.getTime() / millisecondsIn(this.options)))
  },
  copy: copyDate,
}

/**
 * An instant as a `Date`, written as a Unix time.
 *
 * It also reads a fraction. A date as text is an issue.
 */
export function timestamp(options: WithDefault<TimestampOptions, Date>): Codec<Date>
export function timestamp(options?: TimestampOptions): Codec<Date | undefined>
export function timestamp(options?: TimestampOptions): Codec<unknown> {
  return scalar(TIMESTAMP, options)
}
