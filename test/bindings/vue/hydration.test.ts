import { array, string } from 'liveparams'
import { useParam } from 'liveparams/vue'
import { describe, expect, it } from 'vitest'
import { createSSRApp, h, nextTick, onMounted, watchEffect } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { at } from './mount.ts'

/** Hydrates, on that URL, what a server rendered without its query. */
async function hydrate(url, setup) {
  const Page = { setup: () => (setup(), () => h('p')) }
  const element = document.createElement('div')
  element.innerHTML = await renderToString(createSSRApp(Page))
  const source = at(url)
  const app = createSSRApp(Page)
  app.mount(element)
  await nextTick()
  app.unmount()
  return source
}

describe.each([
  ['setup', task => task()],
  ['watchEffect', watchEffect],
  ['onMounted', onMounted],
])('a page that fills in a missing param in %s', (_, when) => {
  function fillIn() {
    const tab = useParam('tab')
    const tags = useParam('tag', array(string(), { default: [] }))
    when(() => {
      tab.value ??= 'first'
      if (!tags.value.length) tags.value.push('new', 'hot')
    })
  }

  it("does not overwrite the link's", async () => {
    expect((await hydrate('/?tab=7&tag=a', fillIn)).url).toBe('/?tab=7&tag=a')
  })

  it('writes if the link has none', async () => {
    expect((await hydrate('/?other=1', fillIn)).url).toBe('/?other=1&tab=first&tag=new&tag=hot')
  })
})

it("a composable that is called once its component is mounted has the URL's value", async () => {
  let tab
  await hydrate('/?tab=7', () => onMounted(() => (tab = useParam('tab').value)))
  expect(tab).toBe('7')
})
