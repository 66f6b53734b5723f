import { singlePageApp } from './harness.ts'
import { describeRouter } from './suite.ts'

for (const [version, alias] of [
  [4, {}],
  [5, { 'vue-router': 'vue-router-5' }],
] as const) {
  const serve = (variant: object) => singlePageApp('vue-router.js', variant, alias)
  describeRouter({ name: `vue-router ${version}, web history`, prefix: '/base', serve: serve({}), guards: true })
  describeRouter({
    name: `vue-router ${version}, hash history, with a store of its own`,
    prefix: '/base/?lang=de#',
    serve: serve({ hash: true, ownStore: true }),
    guards: true,
  })
}
