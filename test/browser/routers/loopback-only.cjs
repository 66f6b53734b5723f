// `next dev` asks a registry for the newest version of Next.js, and has no setting against that.
const { fetch } = globalThis

globalThis.fetch = (input, options) => {
  const { protocol, hostname } = new URL(input.url ?? input)
  const leavesMachine = protocol.startsWith('http') && !['127.0.0.1', 'localhost'].includes(hostname)
  return leavesMachine ? Promise.reject(new Error('Tests talk to loopback only')) : fetch(input, options)
}
