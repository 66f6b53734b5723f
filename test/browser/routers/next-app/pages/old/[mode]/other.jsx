import { pagesPage, serverProps } from '../../../pages-page.jsx'

export const getServerSideProps = serverProps('other')
export default pagesPage('other')
