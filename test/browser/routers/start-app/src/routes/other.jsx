import { createFileRoute } from '@tanstack/react-router'
import { load } from '../../../apps/probe.js'
import { RouterPage } from '../page.jsx'

export const Route = createFileRoute('/other')({
  loader: () => load('other'),
  component: () => <RouterPage name="other" />,
})
