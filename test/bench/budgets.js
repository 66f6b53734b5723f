const whole = (entry, budget) => [entry, { imports: { [entry]: '*' }, budget }]

const FILTER_PAGE = {
  'liveparams/react': 'useParam, useParamGroup',
  liveparams: 'string, integer, boolean, dateTime, list',
}

const NEXT_PAGE = { ...FILTER_PAGE, 'liveparams/next': 'NextParams, onRouterTransitionStart' }

/** Ceilings in bytes, minified and gzipped. They sit just above today's sizes, so that growth is a decision. */
export const BUDGETS = {
  'React: useParam, integer': { imports: { 'liveparams/react': 'useParam', liveparams: 'integer' }, budget: 12500 },
  'React: a filter page': { imports: FILTER_PAGE, budget: 14850 },
  'Next.js: a filter page': { imports: NEXT_PAGE, budget: 20800 },
  'Next.js: what the App Router loads of that': {
    imports: NEXT_PAGE,
    neverLoaded: ['*/pages-router.js'],
    budget: 18250,
  },
  'Vue: useParam, integer': { imports: { 'liveparams/vue': 'useParam', liveparams: 'integer' }, budget: 13650 },
  'params, integer': { imports: { liveparams: 'params, integer' }, budget: 12600 },
  'parseQuery, integer': { imports: { liveparams: 'parseQuery, integer' }, budget: 3800 },
  ...Object.fromEntries([
    whole('liveparams', 23100),
    whole('liveparams/form', 14250),
    whole('liveparams/react', 14900),
    whole('liveparams/vue', 16000),
    whole('liveparams/rxjs', 12250),
    whole('liveparams/react-router', 10900),
    whole('liveparams/vue-router', 4100),
    whole('liveparams/tanstack-router', 4700),
    whole('liveparams/next', 12950),
    whole('liveparams/angular', 19250),
    whole('liveparams/svelte', 14300),
    whole('liveparams/sveltekit', 10300),
    whole('liveparams/router', 3900),
    whole('liveparams/tanstack-start', 10550),
    whole('liveparams/standard-schema', 5800),
    whole('liveparams/openapi', 27450),
    whole('liveparams/list-query', 10300),
    whole('liveparams/url', 8800),
    whole('liveparams/server', 16150),
    whole('liveparams/mcp', 19050),
  ]),
}
