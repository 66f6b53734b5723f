import { params, type Issue } from 'liveparams'
import { create, find } from '../common/dom.js'
import { watchUrl } from '../common/url-changes.js'

const MOST_SHOWN = 4

const main = find('main', HTMLElement)
const notice = find('#issues', HTMLElement)
const list = find('#issue-list', HTMLUListElement)

function render(messages: string[]) {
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

/** Says which text in the URL the page's codecs did not accept. Those params have their defaults meanwhile. */
export function showIssues(getIssues: () => Issue[]): () => void {
  const refresh = () => render(getIssues().map(issue => issue.message))
  watchUrl(refresh)
  for (const type of ['input', 'click']) main.addEventListener(type, dropOversizedQuery, { capture: true })
  find('#start-afresh', HTMLButtonElement).addEventListener('click', startAfresh)
  return refresh
}
