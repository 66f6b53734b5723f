import { serverPage } from '../server-page.jsx'

export default serverPage('other')
