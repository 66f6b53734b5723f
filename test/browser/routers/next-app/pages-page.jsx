import { formatQuery, parseQuery } from 'liveparams'
import Link from 'next/link'
import { useRouter } from 'next/router'
import { load } from '../apps/probe.js'
import { Page } from '../apps/react-page.jsx'
import { schema } from '../apps/schema.js'
import { Cases } from './cases.jsx'

export const serverProps = name =>
  async function getServerSideProps({ params, query }) {
    const { values } = parseQuery(schema, query)
    await load(name)
    if (values.tab !== 'private') return { props: { values } }
    return {
      redirect: { destination: `/old/${params.mode}/other?${formatQuery(schema, { page: 9 })}`, permanent: false },
    }
  }

export const pagesPage = name =>
  function PagesPage({ values }) {
    const router = useRouter()
    const { mode = 'provided', ...routerQuery } = router.query
    const go = to => router.push(`/old/${mode}${to}`)
    const link = to => (
      <Link href={`/old/${mode}${to}`} prefetch={false}>
        {to}
      </Link>
    )
    const merge = (key, value) => router.push({ pathname: router.pathname, query: { ...router.query, [key]: value } })
    return (
      <>
        <Page {...{ name, link, go, merge, routerQuery }} />
        <pre id="server">{JSON.stringify(values)}</pre>
        {name === 'cases' && <Cases />}
      </>
    )
  }
