import { host } from '../../hosts/host.ts'
import { testWarning } from './going-around.ts'
import { singlePageApp } from './harness.ts'
import { describeRouter } from './suite.ts'

const data = { loaders: true, guards: true, scrollsToFragment: true, mayRenderLate: true }
const common = { prefix: '/base', brief: true }

// Version 6 warns of each flag that is left unset.
const FLAGS = [
  'relativeSplatPath',
  'fetcherPersist',
  'normalizeFormMethod',
  'partialHydration',
  'skipActionErrorRevalidation',
]
function version6(variant: object, v7_startTransition: boolean) {
  const future = { ...Object.fromEntries(FLAGS.map(flag => [`v7_${flag}`, false])), v7_startTransition }
  const alias = { 'router-for-the-app': 'react-router-dom', 'react-router/dom': 'react-router-dom' }
  return singlePageApp('react-router.jsx', { ...variant, future }, alias, host('react-router-6'))
}

const version8 = (variant: object) =>
  singlePageApp('react-router.jsx', variant, { 'router-for-the-app': 'react-router' }, host('react-router-8'))

for (const variant of [
  {
    name: 'React Router 6.30, createBrowserRouter',
    serve: version6({ data: true }, false),
    ...data,
    alwaysLoads: true,
  },
  { name: 'React Router 6.30, BrowserRouter', serve: version6({ provider: true }, true) },
  { name: 'React Router 8, createBrowserRouter', serve: version8({ data: true }), ...data },
  { name: 'React Router 8, BrowserRouter', serve: version8({ provider: true }) },
]) {
  describeRouter({ ...common, ...variant }, app => testWarning(app, 'reactRouterSource(router)'))
}
