import { pagesPage, serverProps } from '../../../pages-page.jsx'

export const getServerSideProps = serverProps('list')
export default pagesPage('list')
