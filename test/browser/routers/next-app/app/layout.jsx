import { Suspense } from 'react'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>{process.env.CACHE_COMPONENTS ? <Suspense>{children}</Suspense> : children}</body>
    </html>
  )
}
