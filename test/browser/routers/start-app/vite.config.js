import { tanstackStart } from '@tanstack/react-start/plugin/vite'
import react from '@vitejs/plugin-react'

const prerender = { enabled: true, autoStaticPathsDiscovery: false, crawlLinks: false }

export default {
  define: { 'process.env.BACKEND': JSON.stringify(process.env.BACKEND) },
  preview: { host: '127.0.0.1' },
  plugins: [tanstackStart({ prerender, pages: [{ path: '/fixed' }] }), react()],
}
