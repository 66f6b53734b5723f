export { observe } from './observe.js'
export { params, type ObservableHandle, type ObservableParams } from './params.js'
