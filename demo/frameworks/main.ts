import { params, watchStatus } from 'liveparams'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { createApp } from 'vue'
import { filters } from '../catalogue/filters.js'
import { create, find } from '../common/dom.js'
import { offerHashRouting } from '../shell/hash-routing.js'
import { startShell } from '../shell/index.js'
import { showIssues } from '../shell/issues.js'
import { listingOf } from './listing.js'
import { withCallbacks } from './panels/callbacks.js'
import callbacksSource from './panels/callbacks.ts?raw'
import { ReactCatalogue } from './panels/react.js'
import reactSource from './panels/react.tsx?raw'
import { withRxjs } from './panels/rxjs.js'
import rxjsSource from './panels/rxjs.ts?raw'
import { VueCatalogue } from './panels/vue.js'
import vueSource from './panels/vue.ts?raw'
import { plainView } from './plain-view.js'

/** Adds a panel and its listing to the page, and returns the element to mount in. */
function addPanel(title: string, source: string): HTMLElement {
  const root = create('div', { className: 'stack' })
  const heading = create('h2', {}, title)
  const panel = create('section', { id: title.toLowerCase(), className: 'card stack', ariaLabel: title }, heading, root)
  find('#panels', HTMLElement).append(panel, listingOf(title, source))
  return root
}

offerHashRouting()
startShell(() => filters)
watchStatus(params(filters), ({ issues }) => showIssues(issues))

withCallbacks(plainView(addPanel('Callbacks', callbacksSource)))
withRxjs(plainView(addPanel('RxJS', rxjsSource)))
createRoot(addPanel('React', reactSource)).render(createElement(ReactCatalogue))
createApp(VueCatalogue).mount(addPanel('Vue', vueSource))
