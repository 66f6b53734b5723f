import { NextParams } from 'liveparams/next'
import { Header } from '../../apps/react-page.jsx'

export default function App({ Component, pageProps, router }) {
  if (router.asPath.includes('/absent/')) return <Component {...pageProps} />
  const content = (
    <>
      <Header />
      <Component {...pageProps} />
    </>
  )
  return router.asPath.includes('/bare/') ? content : <NextParams>{content}</NextParams>
}
