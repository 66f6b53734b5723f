import { params } from 'liveparams'
import { app, commits } from './vue-app.ts'

app(location.pathname).mount('#app')
Object.assign(window, { params, commits })
