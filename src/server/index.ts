export { actualUrl, type ActualUrlOptions } from './actual-url.js'
export { appOrigin, type AppOrigin, type AppOriginOptions } from './app-origin.js'
export { paramsFromRequest } from './params-from-request.js'
export type { ServerRequest } from './request.js'
