import { NextParams } from 'liveparams/next'
import { Header } from '../../../apps/react-page.jsx'

export default async function Layout({ params, children }) {
  const content = (
    <>
      <Header />
      {children}
    </>
  )
  return (await params).mode === 'bare' ? content : <NextParams>{content}</NextParams>
}
