import { pagesPage, serverProps } from '../../../pages-page.jsx'

export const getServerSideProps = serverProps('cases')
export default pagesPage('cases')
