export { injectParams, provideParams, type ProvideParamsOptions } from '../routers/angular/index.js'
