import { createRoot } from 'react-dom/client'
import { find } from '../common/dom.js'
import { watchUrl } from '../common/url-changes.js'
import { startShell } from '../shell/index.js'
import { showIssues } from '../shell/issues.js'
import { App } from './app.js'
import { getPasted, onPaste } from './pasted.js'
import { followDocument, getIssues, getSchema, operationId } from './state.js'

// A link to an operation that this document lacks stays as it is, so that the right document can still be pasted.
let shown = getPasted().api
if (operationId.getValue() === undefined) followDocument()
onPaste(() => {
  const before = shown
  shown = getPasted().api
  // YAML that the tab had kept arrives late, and is no new document.
  if (shown !== before && (before || operationId.getValue() === undefined)) followDocument()
})

startShell(getSchema)
const refreshIssues = () => showIssues(getIssues())
watchUrl(refreshIssues)
onPaste(refreshIssues)

createRoot(find('#app', HTMLElement)).render(<App />)
