import { createFileRoute } from '@tanstack/react-router'
import { load } from '../../../apps/probe.js'
import { RouterPage } from '../page.jsx'

export const Route = createFileRoute('/list')({
  loader: () => load('list'),
  component: () => <RouterPage name="list" />,
})
