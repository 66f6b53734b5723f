import { redirect } from 'next/navigation'
import { WithRouter } from './with-router.jsx'

export default async function Page({ params, searchParams }) {
  const { mode, name } = await params
  if (name === 'moved') redirect(`/${mode}/own/three?from=moved`)
  return <WithRouter folder={`/${mode}/own/`} name={name} query={await searchParams} />
}
