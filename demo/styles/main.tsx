import { ParamsProvider } from 'liveparams/react'
import { createRoot } from 'react-dom/client'
import { find } from '../common/dom.js'
import { fragment } from '../common/fragment.js'
import { watchUrl } from '../common/url-changes.js'
import { startShell } from '../shell/index.js'
import { showIssues } from '../shell/issues.js'
import { App } from './app.js'
import { getIssues, getSchema, showSample } from './state.js'

if (!location.search && !location.hash) showSample()
startShell(getSchema)
watchUrl(() => showIssues(getIssues()))

createRoot(find('#app', HTMLElement)).render(
  <ParamsProvider store={fragment}>
    <App />
  </ParamsProvider>,
)
