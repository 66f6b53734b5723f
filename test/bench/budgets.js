const whole = (entry, budget) => [entry, { imports: { [entry]: '*' }, budget }]

/** Ceilings in bytes, minified and gzipped. They sit just above today's sizes, so that growth is a decision. */
export const BUDGETS = {
  'React: useParam, integer': { imports: { 'liveparams/react': 'useParam', liveparams: 'integer' }, budget: 5800 },
  'Vue: useParam, integer': { imports: { 'liveparams/vue': 'useParam', liveparams: 'integer' }, budget: 6500 },
  'params, integer': { imports: { liveparams: 'params, integer' }, budget: 6700 },
  'parseQuery, integer': { imports: { liveparams: 'parseQuery, integer' }, budget: 3500 },
  ...Object.fromEntries([
    whole('liveparams', 15200),
    whole('liveparams/react', 6100),
    whole('liveparams/vue', 6900),
    whole('liveparams/rxjs', 6500),
    whole('liveparams/react-router', 9100),
    whole('liveparams/vue-router', 3200),
    whole('liveparams/tanstack-router', 3700),
    whole('liveparams/next', 8700),
    whole('liveparams/openapi', 21000),
    whole('liveparams/list-query', 9600),
    whole('liveparams/url', 8300),
    whole('liveparams/server', 10100),
    whole('liveparams/mcp', 12600),
  ]),
}
