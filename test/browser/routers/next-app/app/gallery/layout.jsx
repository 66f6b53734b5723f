import { NextParams } from 'liveparams/next'

export const dynamic = 'force-dynamic'

export default function Layout({ children, modal }) {
  return (
    <NextParams>
      {children}
      {modal}
    </NextParams>
  )
}
