// The same controls in React, Vue and a plain form. The suite adds this script to any app, on that app's store.
import { keepAcrossRoutes, paramHandle, params } from 'liveparams'
import { mountForm } from './form.js'
import { mountReact } from './react.jsx'
import { mountVue } from './vue.js'

const store = () => window.app?.store ?? params
const go = url => (window.app ? window.app.go(url) : history.pushState(null, '', url))

window.widgets = {
  mount(kind, options = {}) {
    const panel = document.body.appendChild(document.createElement('div'))
    panel.style = 'position: fixed; inset: 0 0 auto; z-index: 9; background: white'
    panel.innerHTML = '<div></div><button id="go">Go</button>'
    panel.lastChild.onclick = () => go(window.widgets.target)
    const mount = { React: mountReact, Vue: mountVue, 'a form': mountForm }[kind]
    mount(panel.firstChild, store(), options)
  },
  go: url => void go(url),
  flush: () => store().flush(),
  handle: key => paramHandle(key, undefined, { store: store() }),
  keep: key => void keepAcrossRoutes(window.widgets.handle(key)),
}
