import { useUrlSearchParams } from '@vueuse/core'
import { integer } from 'liveparams'
import * as ourReact from 'liveparams/react'
import * as ourVue from 'liveparams/vue'
import { parseAsInteger, useQueryState } from 'nuqs'
import { NuqsAdapter } from 'nuqs/adapters/react'
import { useState } from 'react'
import { NumberParam, QueryParamProvider, useQueryParam, withDefault } from 'use-query-params'
import { WindowHistoryAdapter } from 'use-query-params/adapters/window'
import { ref, toRef } from 'vue'
import { mountReact } from './react.tsx'
import { mountVue } from './vue.ts'

// All replace the history entry, as a slider should. Everything else is each library's default.
const contenders = {
  useState: () => mountReact(() => useState(1)),
  'liveparams/react': () =>
    mountReact(key => ourReact.useParam(key, integer({ default: 0 }), { updateMode: 'replace' })),
  nuqs: () =>
    mountReact(
      key => useQueryState(key, parseAsInteger.withDefault(0)),
      cells => <NuqsAdapter>{cells}</NuqsAdapter>,
    ),
  'use-query-params': () =>
    mountReact(
      key => useQueryParam(key, withDefault(NumberParam, 0), { updateType: 'replaceIn' }),
      cells => <QueryParamProvider adapter={WindowHistoryAdapter}>{cells}</QueryParamProvider>,
    ),
  ref: () => mountVue(() => ref(1)),
  'liveparams/vue': () => mountVue(key => ourVue.useParam(key, integer({ default: 0 }), { updateMode: 'replace' })),
  VueUse: () => mountVue(key => toRef(useUrlSearchParams('history'), key)),
}

contenders[location.pathname.slice(1)]()
