import { createRoot } from 'react-dom/client'
import { find } from '../common/dom.js'
import { startShell } from '../shell/index.js'
import { App } from './app.js'
import { onPaste } from './pasted.js'
import { followDocument, getIssues, getSchema, operationId } from './state.js'

// A link to an operation that this document lacks stays as it is, so that the right document can still be pasted.
if (operationId.getValue() === undefined) followDocument()
onPaste(followDocument)

const { refreshIssues } = startShell({ getIssues, getSchema })
onPaste(refreshIssues)

createRoot(find('#app', HTMLElement)).render(<App />)
