// @vitest-environment node
import { array, createParams, integer, memorySource, string } from 'liveparams'
import { ParamsProvider, useParam, useParamGroup } from 'liveparams/react'
import { renderToString } from 'react-dom/server'
import { expect, it } from 'vitest'

function Page() {
  const [page] = useParam('page', integer({ default: 1 }))
  const [{ tag }] = useParamGroup({ tag: array(string(), { default: [] }) })
  return `${page}:${tag}`
}

const respond = url =>
  renderToString(
    <ParamsProvider store={createParams({ source: memorySource(url) })}>
      <Page />
    </ParamsProvider>,
  )

it("renders each request's own values, and defaults without a store", () => {
  const pages = [respond('/?page=4&tag=a'), renderToString(<Page />), respond('/?tag=<b>')]
  expect(pages).toEqual(['4:a', '1:', '1:&lt;b&gt;'])
})
