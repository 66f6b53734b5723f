import type { Param } from '../../codecs/param.js'
import { joinPairs, MAX_QUERY_LENGTH, parsePairs, rootOf, type Pair } from '../../query/pairs.js'
import { isAmong, type Names } from '../path.js'
import type { IsOn } from './profiles.js'
import { respell } from './respell.js'
import { sorted } from './sort.js'

function isUnwantedBlank({ key, raw }: Pair, isOn: IsOn): boolean {
  if (key) return !raw && isOn('removeEmptyQueryValues')
  return isOn(raw ? 'removeEmptyQueryNames' : 'removeEmptyQueries')
}

/** No pair is decoded and encoded again without its codec: only that knows whether `,` and `%2C` are the same. */
export function normalizeQuery(query: string, isOn: IsOn, params: readonly Param[], queryNames: Names = []): string {
  if (query.length > MAX_QUERY_LENGTH) return query
  const isDeclared = ({ key }: Pair) => params.some(param => param.owns(key))
  const isListed = ({ key }: Pair) => isAmong(key, queryNames) || isAmong(rootOf(key), queryNames)
  const isWanted = (pair: Pair) =>
    !(isListed(pair) && isOn('removeQueryNames')) && (isDeclared(pair) || !isUnwantedBlank(pair, isOn))
  const tidy = (pair: Pair) =>
    pair.key && !pair.raw && !isDeclared(pair) ? { ...pair, text: pair.text.replace(/=$/, '') } : pair

  const given = parsePairs(query)
  // Filtered twice, since an alias may turn into a name that is to be removed.
  let pairs = respell(given.filter(isWanted), params).filter(isWanted)
  if (isOn('sortQueries')) pairs = sorted(pairs)
  if (isOn('removeQueryOddities')) pairs = pairs.map(tidy)

  const joined = joinPairs(pairs)
  const text = joined === joinPairs(given) && !isOn('removeQueryOddities') ? query : joined
  if (text.length > MAX_QUERY_LENGTH) return query
  return isOn('plusQueries') ? text.replaceAll('%20', '+') : text
}
