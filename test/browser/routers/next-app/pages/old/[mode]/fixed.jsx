import { pagesPage } from '../../../pages-page.jsx'

export default pagesPage('fixed')
