import { pagesPage, serverProps } from '../../../pages-page.jsx'

export const getServerSideProps = serverProps('slow')
export default pagesPage('slow')
