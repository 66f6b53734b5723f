import { create, find } from '../common/dom.js'
import { watchUrl } from '../common/url-changes.js'

const MOST_SHOWN = 2000

/** Splits `?a=1&b=2` so that every second piece is a key. */
const AROUND_KEYS = /(?<=[?&#])([^?&#=/]+)(?==)/

function render() {
  const rest = location.href.slice(location.origin.length)
  const pieces = (rest.length > MOST_SHOWN ? `${rest.slice(0, MOST_SHOWN)}…` : rest).split(AROUND_KEYS)
  find('#live-url', HTMLElement).replaceChildren(
    create('span', { className: 'host' }, location.host),
    ...pieces.map((piece, index) => (index % 2 ? create('b', {}, piece) : piece)),
  )
}

export function showLiveUrl(): void {
  watchUrl(render)
  find('#back', HTMLButtonElement).addEventListener('click', () => history.back())
  find('#forward', HTMLButtonElement).addEventListener('click', () => history.forward())
}
