import { useRouter } from 'next/router'
import { OwnPage } from '../../../../own-page.jsx'

export function getServerSideProps({ query: { mode, name, ...query } }) {
  if (name !== 'moved') return { props: { folder: `/old/${mode}/own/`, name, query } }
  return { redirect: { destination: `/old/${mode}/own/three?from=moved`, permanent: false } }
}

export default function Page(props) {
  return <OwnPage {...props} router={useRouter()} />
}
