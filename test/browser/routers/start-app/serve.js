import { serve } from 'srvx'
import { staticMiddleware } from 'srvx/static'
import app from './dist/server/server.js'

const { HOST: hostname, PORT: port } = process.env
serve({ hostname, port, fetch: app.fetch, middleware: [staticMiddleware({ dir: 'dist/client' })] })
