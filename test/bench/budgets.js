const whole = (entry, budget) => [entry, { imports: { [entry]: '*' }, budget }]

/** Ceilings in bytes, minified and gzipped. They sit just above today's sizes, so that growth is a decision. */
export const BUDGETS = {
  'React: useParam, integer': { imports: { 'liveparams/react': 'useParam', liveparams: 'integer' }, budget: 5850 },
  'Vue: useParam, integer': { imports: { 'liveparams/vue': 'useParam', liveparams: 'integer' }, budget: 6650 },
  'params, integer': { imports: { liveparams: 'params, integer' }, budget: 6800 },
  'parseQuery, integer': { imports: { liveparams: 'parseQuery, integer' }, budget: 3400 },
  ...Object.fromEntries([
    whole('liveparams', 15300),
    whole('liveparams/react', 5850),
    whole('liveparams/vue', 6650),
    whole('liveparams/rxjs', 6500),
    whole('liveparams/react-router', 8950),
    whole('liveparams/vue-router', 3150),
    whole('liveparams/tanstack-router', 3650),
    whole('liveparams/next', 8600),
    whole('liveparams/openapi', 21100),
    whole('liveparams/list-query', 9750),
    whole('liveparams/url', 8200),
    whole('liveparams/server', 10050),
    whole('liveparams/mcp', 12600),
  ]),
}
