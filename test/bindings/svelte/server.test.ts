// @vitest-environment node
import { createParams, memorySource, params } from 'liveparams'
import { useParam } from 'liveparams/svelte'
import { render } from 'svelte/server'
import { expect, it, onTestFinished } from 'vitest'
import { component } from './components.ts'

const textOf = (Component, props) => render(Component, { props }).body.replace(/<!--.*?-->/g, '')
const storeAt = url => createParams({ source: memorySource(url) })

it("renders each request's values, also for a module's param", async () => {
  const Page = await component(
    `const size = useParamField('size', integer())
     const href = useParamHref({ size: integer() })`,
    '{props.q.current} {size.text} {href({ size: 9 })}',
    'server',
  )
  const q = useParam('q')
  expect(['/?q=a&size=1', '/?q=b&size=2'].map(url => textOf(Page, { q, store: storeAt(url) }))).toEqual([
    'a 1 ?q=a&amp;size=9',
    'b 2 ?q=b&amp;size=9',
  ])
})

it('neither reads nor writes the store that all requests share', async () => {
  const source = memorySource('/?q=shared')
  params.configure({ source })
  onTestFinished(() => params.configure({ source: undefined }))
  const Page = await component(
    `const q = useParam('q', string({ default: '-' })); q.current = 'x'`,
    '{q.current}',
    'server',
  )
  expect([textOf(Page, {}), source.url]).toEqual(['-', '/?q=shared'])
})
