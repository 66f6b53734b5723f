import { groupHandle } from 'liveparams'
import { bindForm } from 'liveparams/form'
import { fields, plain, typeOf, watched } from './schema.js'

export function mountForm(element, store, { fills }) {
  const schema = { ...plain, ...fields }
  const input = name => `<input id="${name}" name="${name}" type="${name === 'level' ? 'range' : typeOf(name)}">`
  element.innerHTML = `<form>${Object.keys(schema).map(input).join('')}</form>`
  const controls = groupHandle(schema, { store })
  bindForm(element.firstChild, controls)

  const state = groupHandle(watched, { store })
  state.watch(({ view, volume }) => {
    if (fills && !view) state.setValue({ view: 'first' })
    if (volume > 100) state.setValue({ volume: 100 })
  })
  controls.onChange(({ text }, old) => text && text !== old.text && state.setValue({ sheet: 1 }))
}
