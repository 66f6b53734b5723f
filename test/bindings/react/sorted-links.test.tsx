import { createParams, integer, memorySource } from 'liveparams'
import { ParamsProvider, useParamHref } from 'liveparams/react'
import { renderToString } from 'react-dom/server'
import { expect, it } from 'vitest'

it("sorts the keys of a link in a server's HTML, as the browser will", () => {
  const store = createParams({ source: memorySource('/?z=1'), sortKeys: true })
  const Next = () => <a href={useParamHref({ page: integer() })({ page: 2 })} />
  const html = renderToString(
    <ParamsProvider store={store}>
      <Next />
    </ParamsProvider>,
  )
  expect(html).toBe('<a href="?page=2&amp;z=1"></a>')
})
