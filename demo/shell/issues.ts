import { params, type Issue } from 'liveparams'
import { create, find } from '../common/dom.js'

const MOST_SHOWN = 4

const main = find('main', HTMLElement)
const notice = find('#issues', HTMLElement)
const list = find('#issue-list', HTMLUListElement)

/** Says which text in the URL the page's codecs did not accept. Those params have their defaults meanwhile. */
export function showIssues(issues: readonly Issue[]): void {
  const messages = issues.map(issue => issue.message)
  const shown = messages.slice(0, MOST_SHOWN)
  if (messages.length > MOST_SHOWN) shown.push(`and ${messages.length - MOST_SHOWN} more`)
  // A screen reader announces each change, so the same messages are left in place.
  if (list.textContent !== shown.join('')) list.replaceChildren(...shown.map(message => create('li', {}, message)))
  notice.hidden = !shown.length
}

/** A query past the size limit has no readable params and takes no more, so the next edit starts from a clean one. */
function dropOversizedQuery() {
  const snapshot = params.snapshot()
  if (String(snapshot) && !snapshot.keys().length) void params.modifiers().setAll({})
}

function startAfresh() {
  history.pushState(history.state, '', location.pathname + (params.useHash ? '#/' : ''))
  main.focus()
}

/** Gives the person ways out of a URL that cannot be read. */
export function offerFreshStart(): void {
  for (const type of ['input', 'click']) main.addEventListener(type, dropOversizedQuery, { capture: true })
  find('#start-afresh', HTMLButtonElement).addEventListener('click', startAfresh)
}
