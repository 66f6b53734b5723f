export { isInTransition } from './internals.js'
