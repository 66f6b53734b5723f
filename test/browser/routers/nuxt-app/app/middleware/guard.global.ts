import { app, refuses } from '../../../apps/probe.js'

export default defineNuxtRouteMiddleware(async to => {
  if (to.path === '/slow') await load('slow')
  if (refuses(to.fullPath)) return false

  await new Promise(resolve => setTimeout(resolve))
  if (isAlone()) return
  useState('arrival').value = useParam('q').value ?? ''
  app.arrivals?.push(`${to.path} ${useParam('q').value}`)
})
