import { parsePairs } from '../../query/pairs.js'
import type { Param } from '../param.js'
import { errorFor } from '../problems.js'
import { bothClaim } from '../schema.js'

/** Lets an exploded record own whatever the other params of its schema do not. */
export function takeTheRest(param: Param, params: readonly Param[]): Param {
  const others = params.filter(other => other !== param)
  const rival = others.find(other => !other.keys.length)
  if (rival) throw bothClaim(param.key, param, rival, 'every undeclared key')
  const isReset = params.some(({ resets }) => resets.includes(param.key))
  if (isReset && !others.some(({ keys }) => keys.includes(param.key))) {
    throw errorFor(param.key, ': a record can be reset only in the style deepObject or brackets')
  }

  const owns = (key: string) => !others.some(other => other.owns(key))
  return {
    ...param,
    owns,
    write(value) {
      const text = param.write(value)
      const taken = parsePairs(text).find(pair => !owns(pair.key))
      if (taken) throw errorFor(param.key, `: the key "${taken.key}" belongs to another param`)
      return text
    },
  }
}
