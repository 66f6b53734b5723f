import fc from 'fast-check'

const values = fc.record(
  {
    q: fc.constantFrom('', 'a', 'red hat'),
    page: fc.constantFrom(1, 2, 4, 5),
    tab: fc.constantFrom('all', 'x'),
  },
  { requiredKeys: [] },
)

const write = fc.record({
  kind: fc.constant('write'),
  values: values.filter(each => Object.keys(each).length > 0),
  options: fc.constantFrom({}, {}, { debounce: 40 }, { updateMode: 'replace' }, { revalidate: true }),
  inTransition: fc.boolean(),
})
const link = fc.record({ kind: fc.constant('link'), to: fc.constantFrom('list', 'other', 'slow') })
const hold = fc.record({ kind: fc.constant('hold'), loader: fc.constantFrom('list', 'other', 'slow') })
const plain = (...kinds: string[]) => fc.record({ kind: fc.constantFrom(...kinds) })

const step = fc.oneof(
  { weight: 8, arbitrary: write },
  { weight: 3, arbitrary: link },
  { weight: 3, arbitrary: plain('back', 'back', 'forward') },
  { weight: 1, arbitrary: hold },
  { weight: 4, arbitrary: plain('release', 'toggle', 'toggle', 'rest') },
)

/** Each step comes with the milliseconds to wait after it. Most are too few for it to have ended. */
export function stepsFor(seed: number) {
  const paused = fc.tuple(step, fc.constantFrom(0, 0, 5, 20, 60)).map(([step, pause]) => ({ ...step, pause }))
  return [...fc.sample(paused, { seed, numRuns: 24, unbiased: true }), { kind: 'rest', pause: 0 }]
}
