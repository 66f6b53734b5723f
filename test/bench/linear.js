import { array, boolean, formatQuery, integer, json, object, parseQuery, record, string } from 'liveparams'
import { equal } from 'node:assert'
import { GCProfiler } from 'node:v8'
import { printTable, processorTime } from './report.js'

const SIZES = [1000, 10_000, 100_000]
const ROUNDS = 9

const BRACKETS = { style: 'brackets' }
const times = (length, make) => Array.from({ length }, (_, index) => make(index))
const digits = size => times(size, index => index % 10)
const words = size => times(size, index => index.toString(36))
const recordOf = size => Object.fromEntries(words(size).map(key => [key, 1]))

function reading(codec, queryFor, countOf = ({ values }) => Object.keys(values.p).length) {
  const schema = { p: codec }
  return size => {
    const query = queryFor(size)
    equal(countOf(parseQuery(schema, query)), size)
    return () => parseQuery(schema, query)
  }
}

function bothWays(name, codec, valueFor) {
  const schema = { p: codec }
  const writing = size => {
    const values = { p: valueFor(size) }
    return () => formatQuery(schema, values)
  }
  return { [`read ${name}`]: reading(codec, size => writing(size)()), [`write ${name}`]: writing }
}

// The items are short, so that 100,000 of them fit the limit of 1,000,000 characters.
const CASES = {
  // The platform's own linear work shows what a larger heap alone costs, in cache misses and garbage collection.
  'control: URLSearchParams': size => {
    const query = 'p=1&'.repeat(size)
    return () => [...new URLSearchParams(query)]
  },
  'control: object to Map': size => {
    const value = recordOf(size)
    return () => new Map(Object.entries(value))
  },
  ...bothWays('p=1&p=2', array(integer()), digits),
  ...bothWays('p=a,b (unique)', array(string(), { explode: false, uniqueItems: true }), words),
  ...bothWays('p=a%7Cb', array(string(), { style: 'pipeDelimited' }), words),
  ...bothWays('p[]=1&p[]=2', array(integer(), BRACKETS), digits),
  ...bothWays('p[a]=1&p[b]=1', record(integer(), BRACKETS), recordOf),
  ...bothWays('JSON', json(), digits),
  'read p[1]&p[0]': reading(array(boolean(), BRACKETS), size =>
    times(size, index => `p[${index}]`)
      .reverse()
      .join('&'),
  ),
  'read p[][a]=1&p[][a]=1': reading(array(object({ a: integer() }), BRACKETS), size => 'p[][a]=1&'.repeat(size)),
  'read bad items': reading(
    array(integer()),
    size => 'p=x&'.repeat(size),
    ({ issues }) => issues.length,
  ),
}

function repeat(task, count) {
  for (let done = 0; done < count; done++) task()
}

/** Processor time in the fastest round. */
function nanosecondsOf(task, count) {
  const rounds = times(ROUNDS, () => {
    const start = processorTime()
    repeat(task, count)
    return processorTime() - start
  })
  return (Math.min(...rounds) * 1000) / count
}

/** All that a task allocates, garbage included, which is an upper bound on its peak. */
function bytesOf(task, count) {
  const profiler = new GCProfiler()
  profiler.start()
  const before = process.memoryUsage().heapUsed
  repeat(task, count)
  const grown = process.memoryUsage().heapUsed - before
  const freed = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    )
  return freed.reduce((sum, bytes) => sum + bytes, grown) / count
}

const rows = Object.entries(CASES).map(([name, prepare]) => {
  const tasks = SIZES.map(prepare)
  // Each size handles the same number of items in a round.
  const perItem = measure => SIZES.map((size, place) => measure(tasks[place], SIZES.at(-1) / size) / size)
  const costs = [perItem(nanosecondsOf), perItem(bytesOf)]
  const growth = Math.max(...costs.map(cost => cost.at(-1) / cost[0]))
  return [name, ...costs.map(cost => cost.map(Math.round).join(' / ')), growth.toFixed(1)]
})
printTable(`Per item, at ${SIZES.join(' / ')} items`, [['', 'ns', 'bytes allocated', 'growth'], ...rows])

const nested = { p: array(integer(), BRACKETS) }
const EXTREMES = {
  'p[0]=1': 'p[0]=1',
  'p[4000000000]=1': 'p[4000000000]=1',
  '33 levels': `p${'[0]'.repeat(33)}=1`,
  '300,000 levels': `p${'[0]'.repeat(300_000)}=1`,
  '10,000,000 characters': 'p[]=1&'.repeat(2e6).slice(0, 1e7),
}
printTable('Per query', [
  ['', 'µs', 'bytes allocated'],
  ...Object.entries(EXTREMES).map(([name, query]) => {
    const task = () => parseQuery(nested, query)
    return [name, (nanosecondsOf(task, 200) / 1000).toFixed(1), Math.round(bytesOf(task, 200))]
  }),
])
