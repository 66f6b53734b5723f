import { BUDGETS } from './budgets.js'
import { bundle, FRAMEWORKS, importing } from './bundle.js'
import { printTable, verdict } from './report.js'

const bytesOf = async names => (await bundle(importing(names))).bytes

const NUQS_PAGE =
  'useQueryState, useQueryStates, parseAsString, parseAsInteger, parseAsBoolean, parseAsIsoDateTime, parseAsArrayOf'

/** What the peers need for the same work, under the name of our budget for it. */
const PEERS = {
  'React: useParam, integer': {
    nuqs: { nuqs: 'useQueryState, parseAsInteger', 'nuqs/adapters/react': 'NuqsAdapter' },
    'use-query-params': {
      'use-query-params': 'useQueryParam, NumberParam, QueryParamProvider',
      'use-query-params/adapters/window': 'WindowHistoryAdapter',
    },
  },
  'React: a filter page': { nuqs: { nuqs: NUQS_PAGE, 'nuqs/adapters/react': 'NuqsAdapter' } },
  'Next.js: a filter page': { nuqs: { nuqs: NUQS_PAGE, 'nuqs/adapters/next/app': 'NuqsAdapter' } },
  'Vue: useParam, integer': { VueUse: { '@vueuse/core': 'useUrlSearchParams' } },
}

for (const [work, peers] of Object.entries(PEERS)) {
  const bytes = await bytesOf(BUDGETS[work].imports)
  const rows = [['liveparams', `${bytes} B`]]
  for (const [peer, names] of Object.entries(peers)) {
    const theirs = await bytesOf(names)
    rows.push([peer, `${theirs} B`, `we are ${(bytes / theirs).toFixed(2)} of it`])
  }
  printTable(`${work}, minified and gzipped`, rows)
}

const REACT = { 'react-dom/client': 'createRoot', 'react/jsx-runtime': 'jsx' }
const wholeApp = async names => (await bundle(importing({ ...REACT, ...names }), [])).bytes
const ours = await wholeApp(BUDGETS['React: a filter page'].imports)
const withNuqs = await wholeApp(PEERS['React: a filter page'].nuqs)
printTable('A whole app: React, react-dom and the filter page', [
  ['liveparams', `${ours} B`],
  ['nuqs', `${withNuqs} B`, `we are ${(ours / withNuqs).toFixed(2)} of it`],
])

const rows = []
for (const [name, { imports, neverLoaded = [], budget }] of Object.entries(BUDGETS)) {
  const { bytes } = await bundle(importing(imports), [...FRAMEWORKS, ...neverLoaded])
  rows.push([name, `${bytes} B`, verdict(bytes, budget)])
  if (bytes > budget) process.exitCode = 1
}
printTable('Budgets', rows)
