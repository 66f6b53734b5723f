import { NextParams } from 'liveparams/next'
import { Header } from '../../../apps/react-page.jsx'

/** The provider is here if the mode is `provided`, and in each page if it is `each`. `bare` has only the source. */
export default async function Layout({ params, children }) {
  const { mode } = await params
  if (mode === 'absent') return children
  const content = (
    <>
      <Header />
      {children}
    </>
  )
  return mode === 'provided' ? <NextParams>{content}</NextParams> : content
}
