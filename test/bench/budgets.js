const whole = (entry, budget) => [entry, { imports: { [entry]: '*' }, budget }]

const FILTER_PAGE = {
  'liveparams/react': 'useParam, useParamGroup',
  liveparams: 'string, integer, boolean, dateTime, list',
}

/** Ceilings in bytes, minified and gzipped. They sit just above today's sizes, so that growth is a decision. */
export const BUDGETS = {
  'React: useParam, integer': { imports: { 'liveparams/react': 'useParam', liveparams: 'integer' }, budget: 5700 },
  'React: a filter page': { imports: FILTER_PAGE, budget: 1 },
  'Next.js: a filter page': {
    imports: { ...FILTER_PAGE, 'liveparams/next': 'NextParams, onRouterTransitionStart' },
    budget: 1,
  },
  'Vue: useParam, integer': { imports: { 'liveparams/vue': 'useParam', liveparams: 'integer' }, budget: 6450 },
  'params, integer': { imports: { liveparams: 'params, integer' }, budget: 6800 },
  'parseQuery, integer': { imports: { liveparams: 'parseQuery, integer' }, budget: 3400 },
  ...Object.fromEntries([
    whole('liveparams', 15200),
    whole('liveparams/form', 1),
    whole('liveparams/react', 5900),
    whole('liveparams/vue', 6700),
    whole('liveparams/rxjs', 6500),
    whole('liveparams/react-router', 9100),
    whole('liveparams/vue-router', 3150),
    whole('liveparams/tanstack-router', 3650),
    whole('liveparams/next', 8650),
    whole('liveparams/angular', 1),
    whole('liveparams/openapi', 21000),
    whole('liveparams/list-query', 9600),
    whole('liveparams/url', 8200),
    whole('liveparams/server', 10100),
    whole('liveparams/mcp', 12500),
  ]),
}
