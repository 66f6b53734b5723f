// The same controls in React, Vue and a plain form. The suite adds this script to any app, on that app's store.
import { keepAcrossRoutes, paramHandle, params } from 'liveparams'
import { defineTool } from 'liveparams/mcp'
import { cases, isBusy } from './acts.js'
import { mountForm } from './form.js'
import { mountReact } from './react.jsx'
import { mountVue } from './vue.js'

const store = () => window.app?.store ?? params
const pageOf = url => new URL(url, location.href).href.replace(/\?[^#]*$/, '')
const go = url => (window.app ? window.app.go(url) : history.pushState(null, '', url))

/** Takes the place of the last panel, and gives the element for its controls. */
function newPanel() {
  document.getElementById('panel')?.remove()
  const panel = document.body.appendChild(document.createElement('div'))
  panel.id = 'panel'
  panel.style = 'position: fixed; inset: 0 0 auto; z-index: 9; background: white'
  panel.innerHTML = '<div></div><button id="go">Go</button>'
  panel.lastChild.onclick = () => go(window.widgets.target)
  return panel.firstChild
}

window.widgets = {
  stage: name =>
    void cases[name](newPanel(), (key, options) => paramHandle(key, undefined, { store: store(), ...options }), go),
  isBusy,
  hasArrived: () => pageOf(window.widgets.handle('any').href(undefined)) === pageOf(location.href),
  tool: key => defineTool(window.widgets.handle(key), { name: key, description: 'Sets it' }),
  mount(kind, options = {}) {
    const mount = { React: mountReact, Vue: mountVue, 'a form': mountForm }[kind]
    mount(newPanel(), store(), options)
  },
  go: url => void go(url),
  flush: () => store().flush(),
  handle: key => paramHandle(key, undefined, { store: store() }),
  keep: key => void keepAcrossRoutes(window.widgets.handle(key)),
}
