export { useParam, useParamGroup } from './composables.js'
export { paramsPlugin } from './plugin.js'
