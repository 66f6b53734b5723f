import { params, searchSource } from 'liveparams'
import { find } from '../common/dom.js'

const toggle = find('#use-hash', HTMLInputElement)

/** The URL itself says which mode it is in, so the mode survives a reload, Back, Forward and sharing. */
function followUrl() {
  toggle.checked = location.hash.startsWith('#/')
  if (params.useHash !== toggle.checked) params.useHash = toggle.checked
}

function moveQuery() {
  const route = toggle.checked ? '#/' : ''
  const query = String(params.snapshot())
  history.pushState(history.state, '', location.pathname + route + (query && `?${query}`))
}

/** Call it before anything reads a param. */
export function offerHashRouting(): void {
  searchSource().subscribe(followUrl)
  followUrl()
  toggle.addEventListener('change', moveQuery)
  find('#hash-option', HTMLElement).hidden = false
}
