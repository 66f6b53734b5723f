import { serve } from 'srvx'
import { serveStatic } from 'srvx/static'
import app from './dist/server/server.js'

const { HOST: hostname, PORT: port } = process.env
serve({ hostname, port, fetch: app.fetch, middleware: [serveStatic({ dir: 'dist/client' })] })
