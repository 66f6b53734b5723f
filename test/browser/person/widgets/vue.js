import { paramsPlugin, useParam, useParamField, useParamGroup } from 'liveparams/vue'
import { createApp, h, vModelText, watch, watchEffect, withDirectives } from 'vue'
import { fields, plain, typeOf, watched } from './schema.js'

/** What `v-model` on an input compiles to. */
const modelled = (props, owner, key) =>
  withDirectives(h('input', { ...props, 'onUpdate:modelValue': next => (owner[key] = next) }), [
    [vModelText, owner[key]],
  ])

const Field = {
  props: ['name'],
  setup({ name }) {
    const field = useParamField(name, fields[name])
    const own = () => ({ id: name, type: typeOf(name), title: field.issue?.message })
    // Both ways of binding get their turn.
    const byModel = ['size', 'native'].includes(name)
    return () => (byModel ? modelled(own(), field, 'text') : h('input', { ...own(), ...field.props }))
  },
}

export function mountVue(element, store, { fills }) {
  function setup() {
    const text = useParam('text', plain.text)
    const level = useParam('level', plain.level)
    const state = useParamGroup(watched)
    watchEffect(() => {
      if (fills && !state.view) state.view = 'first'
      if (state.volume > 100) state.volume = 100
    })
    watch(text, next => next && (state.sheet = 1))
    return () => [
      modelled({ id: 'text' }, text, 'value'),
      modelled({ id: 'level', type: 'range' }, level, 'value'),
      ...Object.keys(fields).map(name => h(Field, { name })),
    ]
  }
  createApp({ setup }).use(paramsPlugin(store)).mount(element)
}
