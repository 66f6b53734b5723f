// The scaffold's server, on loopback alone, with an API that echoes its query.
import { createServer } from 'node:http'
import { reqHandler } from '../../dist/shop/server/server.mjs'

createServer((request, response) => {
  const [path, query] = request.url.split('?')
  if (path === '/api/products') response.end(JSON.stringify(`Found ${query}`))
  else reqHandler(request, response)
}).listen(process.env.PORT, process.env.HOST)
