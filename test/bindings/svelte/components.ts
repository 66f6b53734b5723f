import { createParams, memorySource } from 'liveparams'
import { flushSync, mount, unmount } from 'svelte'
import { compile } from 'svelte/compiler'
import { onTestFinished } from 'vitest'
import { temporaryModules } from '../../docs/temporary-modules.ts'

const save = temporaryModules()
let count = 0

/** Compiles a component whose script has our names, and `props`, in scope, and which is on `props.store`. */
export async function component(script, markup = '', generate = 'client') {
  const source = `<script>
    import { array, custom, integer, json, list, number, object, string } from 'liveparams'
    import { provideStore, useParam, useParamField, useParamGroup, useParamHref, useParamStatus } from 'liveparams/svelte'
    const props = $props()
    if (props.store) provideStore(props.store)
    ${script}
  </script>${markup}`
  const { js } = compile(source, { generate, runes: true, dev: generate === 'client' })
  count++
  return (await import(/* @vite-ignore */ save(`component-${count}.js`, js.code))).default
}

export function show(Component, props) {
  const target = document.body.appendChild(document.createElement('div'))
  const instance = mount(Component, { target, props })
  flushSync()
  function remove() {
    if (!target.isConnected) return
    void unmount(instance)
    flushSync()
    target.remove()
  }
  return { instance, target, remove }
}

/** Shows a component on a URL in memory. What its script exports is in `instance`, and what it logs in `log`. */
export async function open(url, script, markup, props = {}) {
  const source = memorySource(url)
  const log = []
  const store = createParams({ source })
  const shown = show(await component(script, markup), { store, log: value => void log.push(value), ...props })
  onTestFinished(shown.remove)
  return { ...shown, source, log, find: selector => shown.target.querySelector(selector) }
}
