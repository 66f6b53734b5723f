// @vitest-environment node
import { array, createParams, integer, memorySource, string } from 'liveparams'
import { paramsPlugin, useParam, useParamGroup } from 'liveparams/vue'
import { expect, it } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { countingListeners } from '../../support/stores.ts'

const Page = {
  async setup() {
    const page = useParam('page', integer({ default: 1 }))
    const filters = useParamGroup({ tag: array(string(), { default: [] }) })
    await new Promise(resolve => setImmediate(resolve))
    return () => `${page.value}:${filters.tag}`
  },
}

it("renders each concurrent request's own values, and defaults without a store", async () => {
  const sources = ['/?page=4&tag=a', '/?tag=<b>'].map(url => countingListeners(memorySource(url)))
  const apps = [
    ...sources.map(source => createSSRApp(Page).use(paramsPlugin(createParams({ source })))),
    createSSRApp(Page),
  ]
  expect(await Promise.all(apps.map(app => renderToString(app)))).toEqual(['4:a', '1:&lt;b&gt;', '1:'])
  expect(sources.map(source => source.listeners())).toEqual([0, 0])
})
