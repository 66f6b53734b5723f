import { expect, it } from 'vitest'
import { bundle, importing } from '../bench/bundle.js'

it.each([
  ['liveparams/next', 'NextParams, nextSource'],
  ['liveparams/react-router', 'ReactRouterParams, reactRouterSource'],
])('%s brings no snapshots, modifiers or hash source into a bundle', async (entry, names) => {
  const { modules, text } = await bundle(importing({ [entry]: names }))
  expect(modules.join('\n')).toContain('route-provider.js')
  expect(modules.join('\n')).not.toMatch(/src\/params\/|snapshot|modifiers/)
  expect(text).not.toContain('useHash')
})
