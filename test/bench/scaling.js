import { createParams, integer, memorySource } from 'liveparams'
import { strictEqual } from 'node:assert'
import { median, printTable, processorTime } from './report.js'

const WRITES = 2000
const newStore = () => createParams({ source: memorySource(), updateMode: 'replace' })

/** Returns a function that times a batch of writes to one key, in microseconds per write. */
function writerBeside(subscribers) {
  const params = newStore()
  for (let index = 0; index < subscribers; index++) params(`other${index}`, integer()).watch(() => {})
  const target = params('target', integer())
  let heard = 0
  let written = 0
  target.onChange(() => heard++)
  return async () => {
    const start = processorTime()
    for (let count = 0; count < WRITES; count++) await target.setValue(++written)
    strictEqual(heard, written)
    return (processorTime() - start) / WRITES
  }
}

const crowds = [10, 100, 1000, 10_000].map(size => ({ size, time: writerBeside(size), times: [] }))
for (let round = 0; round < 15; round++) for (const { time, times } of crowds) times.push(await time())
printTable(
  'One write, beside subscribers on other keys',
  crowds.map(({ size, times }) => [
    `${size} subscribers`,
    `${median(times).toFixed(1)} µs`,
    `${(median(times) / median(crowds[0].times)).toFixed(2)} of the first`,
  ]),
)

const params = newStore()
params('resident').watch(() => {})
const rows = []
for (let cycle = 1; cycle <= 100_000; cycle++) {
  const handle = params(`key${cycle}`, integer())
  const stop = handle.watch(() => {})
  await handle.setValue(cycle)
  handle.remove()
  stop()
  if (cycle % 20_000 === 0) {
    globalThis.gc()
    rows.push([`${cycle} cycles`, `${Math.round(process.memoryUsage().heapUsed / 1000)} kB`])
  }
}
printTable('Heap after subscribe, write and unsubscribe, each time on a new key', rows)
