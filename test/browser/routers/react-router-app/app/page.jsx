import { parseQuery } from 'liveparams'
import { Link, useNavigate, useSearchParams } from 'react-router'
import { load } from '../../apps/probe.js'
import { Page } from '../../apps/react-page.jsx'
import { schema } from '../../apps/schema.js'

export async function loader({ request }) {
  const url = new URL(request.url)
  const name = /list|other|slow/.exec(url.pathname)[0]
  await load(name)
  return { name, values: parseQuery(schema, url.search).values }
}

export default function RoutePage({ loaderData: { name, values } }) {
  const [search, setSearch] = useSearchParams()
  const merge = (key, value) => setSearch(next => (next.set(key, value), next))
  const link = to => <Link to={to}>{to}</Link>
  return (
    <>
      <Page key={name} {...{ name, link, merge }} go={useNavigate()} routerQuery={Object.fromEntries(search)} />
      <pre id="server">{JSON.stringify(values)}</pre>
    </>
  )
}
