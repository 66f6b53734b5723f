import { createRootRoute, HeadContent, Outlet, Scripts } from '@tanstack/react-router'
import { params } from 'liveparams'
import { StartParams } from 'liveparams/tanstack-start'
import { expose } from '../../../apps/probe.js'
import { Header } from '../../../apps/react-page.jsx'

if (typeof window !== 'undefined') expose(params)

export const Route = createRootRoute({
  notFoundComponent: () => null,
  shellComponent: ({ children }) => (
    <html>
      <head>
        <HeadContent />
      </head>
      <body>
        {children}
        <Scripts />
      </body>
    </html>
  ),
  component: () => (
    <StartParams>
      <Header />
      <Outlet />
    </StartParams>
  ),
})
