import { params } from 'liveparams'
import { watchUrl } from '../common/url-changes.js'
import { offerHashRouting } from '../shell/hash-routing.js'
import { startShell } from '../shell/index.js'
import { bindControls } from './controls.js'
import { filters } from './filters.js'
import { renderPager } from './pager.js'
import { pageOf } from './paging.js'
import { renderResults } from './results.js'
import { search } from './search.js'

offerHashRouting()

// The URL is the only state: the controls write to it, and everything on the page is drawn from it.
const state = params(filters)
startShell({ getIssues: state.getIssues, getSchema: () => filters })
bindControls(state)

state.watch(values => {
  const found = search(values)
  renderResults(pageOf(found, values.page).items, found.length)
})

// The pager's links hold the whole URL, so they follow more than the values.
watchUrl(() => {
  const values = state.getValue()
  renderPager(params('page', filters.page), pageOf(search(values), values.page))
})
