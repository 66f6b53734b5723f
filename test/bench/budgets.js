const whole = (entry, budget) => [entry, { imports: { [entry]: '*' }, budget }]

const FILTER_PAGE = {
  'liveparams/react': 'useParam, useParamGroup',
  liveparams: 'string, integer, boolean, dateTime, list',
}

const NEXT_PAGE = { ...FILTER_PAGE, 'liveparams/next': 'NextParams, onRouterTransitionStart' }

/** Ceilings in bytes, minified and gzipped. They sit just above today's sizes, so that growth is a decision. */
export const BUDGETS = {
  'React: useParam, integer': { imports: { 'liveparams/react': 'useParam', liveparams: 'integer' }, budget: 10050 },
  'React: a filter page': { imports: FILTER_PAGE, budget: 12450 },
  'Next.js: a filter page': { imports: NEXT_PAGE, budget: 1 },
  'Next.js: what the App Router loads of that': { imports: NEXT_PAGE, neverLoaded: ['*/pages-router.js'], budget: 1 },
  'Vue: useParam, integer': { imports: { 'liveparams/vue': 'useParam', liveparams: 'integer' }, budget: 11600 },
  'params, integer': { imports: { liveparams: 'params, integer' }, budget: 11150 },
  'parseQuery, integer': { imports: { liveparams: 'parseQuery, integer' }, budget: 3950 },
  ...Object.fromEntries([
    whole('liveparams', 21350),
    whole('liveparams/form', 12350),
    whole('liveparams/react', 12300),
    whole('liveparams/vue', 14100),
    whole('liveparams/rxjs', 10800),
    whole('liveparams/react-router', 9450),
    whole('liveparams/vue-router', 4100),
    whole('liveparams/tanstack-router', 4650),
    whole('liveparams/next', 9800),
    whole('liveparams/angular', 14000),
    whole('liveparams/svelte', 1),
    whole('liveparams/sveltekit', 1),
    whole('liveparams/router', 1),
    whole('liveparams/tanstack-start', 1),
    whole('liveparams/standard-schema', 1),
    whole('liveparams/openapi', 27350),
    whole('liveparams/list-query', 10300),
    whole('liveparams/url', 8950),
    whole('liveparams/server', 14700),
    whole('liveparams/mcp', 17450),
  ]),
}
