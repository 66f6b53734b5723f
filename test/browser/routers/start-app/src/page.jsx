import { defaultParseSearch, Link, useRouter, useSearch } from '@tanstack/react-router'
import { Page } from '../../apps/react-page.jsx'

function locationOf(url) {
  const [to, query] = url.split('?')
  return { to, search: defaultParseSearch(query ?? '') }
}

export function RouterPage({ name }) {
  const router = useRouter()
  const search = useSearch({ strict: false })
  const go = url => router.navigate(locationOf(url))
  const merge = (key, value) => router.navigate({ to: '.', search: old => ({ ...old, [key]: value }) })
  const link = to => <Link {...locationOf(to)}>{to}</Link>
  const routerQuery = Object.fromEntries(Object.entries(search).map(([key, value]) => [key, String(value)]))
  return <Page {...{ name, link, go, merge, routerQuery }} />
}
