export { bindForm } from './bind-form.js'
