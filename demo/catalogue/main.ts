import { params, watchStatus } from 'liveparams'
import { bindForm } from 'liveparams/form'
import { find } from '../common/dom.js'
import { watchRefusal } from '../common/refusal.js'
import { watchUrl } from '../common/url-changes.js'
import { offerHashRouting } from '../shell/hash-routing.js'
import { startShell } from '../shell/index.js'
import { showIssues } from '../shell/issues.js'
import { detail, startDetail } from './detail.js'
import { filters } from './filters.js'
import { showPriceLimit, showRatingIssue } from './notes.js'
import { renderPager } from './pager.js'
import { pageOf } from './paging.js'
import { renderResults } from './results.js'
import { search } from './search.js'

offerHashRouting()
startShell(() => ({ ...filters, ...detail }))
startDetail()

// The URL is the only state: the form writes to it, and everything on the page is drawn from it.
const state = params(filters)
bindForm(find('#filters', HTMLFormElement), state)
watchRefusal(find('#rating', HTMLElement), showRatingIssue)
watchStatus(state, ({ issues }) => showIssues(issues))

state.watch(values => {
  const found = search(values)
  renderResults(pageOf(found, values.page).items, found.length)
  showPriceLimit(values.maxPrice)
})

// The pager's links hold the whole URL, so they follow more than the values.
watchUrl(() => {
  const values = state.getValue()
  renderPager(params('page', filters.page), pageOf(search(values), values.page))
})
