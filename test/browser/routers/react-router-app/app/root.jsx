import { params } from 'liveparams'
import { ReactRouterParams } from 'liveparams/react-router'
import { Outlet, Scripts, ScrollRestoration } from 'react-router'
import { expose } from '../../apps/probe.js'
import { Header } from '../../apps/react-page.jsx'

if (typeof window !== 'undefined') expose(params)

export default function Root() {
  return (
    <html>
      <body>
        <ReactRouterParams>
          <Header />
          <Outlet />
        </ReactRouterParams>
        <ScrollRestoration />
        <Scripts />
      </body>
    </html>
  )
}
