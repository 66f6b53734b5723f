export { parseParam } from './parse-param.js'
export { QueryParams } from './query-params.js'
