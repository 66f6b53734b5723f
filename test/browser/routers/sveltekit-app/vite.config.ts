import adapter from '@sveltejs/adapter-node'
import { sveltekit } from '@sveltejs/kit/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [sveltekit({ compilerOptions: { runes: true }, adapter: adapter() })],
  server: { host: process.env.HOST, port: Number(process.env.PORT) },
})
