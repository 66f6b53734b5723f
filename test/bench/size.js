import { BUDGETS } from './budgets.js'
import { bundle, importing } from './bundle.js'
import { printTable, verdict } from './report.js'

const bytesOf = async names => (await bundle(importing(names))).bytes

const TARGET = 4000
const comparisons = {
  React: {
    ours: BUDGETS['React: useParam, integer'].imports,
    nuqs: { nuqs: 'useQueryState, parseAsInteger', 'nuqs/adapters/react': 'NuqsAdapter' },
    'use-query-params': {
      'use-query-params': 'useQueryParam, NumberParam, QueryParamProvider',
      'use-query-params/adapters/window': 'WindowHistoryAdapter',
    },
  },
  Vue: { ours: BUDGETS['Vue: useParam, integer'].imports, VueUse: { '@vueuse/core': 'useUrlSearchParams' } },
}

for (const [framework, { ours, ...peers }] of Object.entries(comparisons)) {
  const bytes = await bytesOf(ours)
  const rows = [['liveparams', `${bytes} B`, verdict(bytes, TARGET)]]
  for (const [peer, names] of Object.entries(peers)) {
    const theirs = await bytesOf(names)
    rows.push([peer, `${theirs} B`, `we are ${(bytes / theirs).toFixed(2)} of it`])
  }
  printTable(`${framework}: one integer param, minified and gzipped`, rows)
}

const rows = []
for (const [name, { imports, budget }] of Object.entries(BUDGETS)) {
  const bytes = await bytesOf(imports)
  rows.push([name, `${bytes} B`, verdict(bytes, budget)])
  if (bytes > budget) process.exitCode = 1
}
printTable('Budgets', rows)
