import { createFileRoute } from '@tanstack/react-router'
import { load } from '../../../apps/probe.js'
import { RouterPage } from '../page.jsx'

export const Route = createFileRoute('/slow')({
  loader: () => load('slow'),
  component: () => <RouterPage name="slow" />,
})
