import { params } from 'liveparams'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { app, commits } from './react-app.tsx'

const container = document.getElementById('app')
if (location.pathname.includes('hydrate')) hydrateRoot(container, app(location.pathname))
else createRoot(container).render(app(location.pathname))
Object.assign(window, { params, commits })
