import { createParams, memorySource } from 'liveparams'
import { ParamsProvider, useParam } from 'liveparams/react'
import { Suspense, use, version } from 'react'
import { createRoot } from 'react-dom/client'
import { countingListeners } from '../../support/stores.ts'

const source = countingListeners(memorySource())
const store = createParams({ source })
const never = new Promise(() => {})
const root = createRoot(document.getElementById('app'))

const Rows = () => (useParam('page')[0] ? use(never) : 'rows')
const show = content =>
  root.render(
    <ParamsProvider store={store}>
      <Suspense fallback="fallback">{content}</Suspense>
    </ParamsProvider>,
  )

show(<Rows />)
Object.assign(window, { version, source, show })
