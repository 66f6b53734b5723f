import { spawn } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { findMiniBrowser, onPath } from './executables.ts'
import { webDriverPerson } from './person.ts'
import { freePort } from './serve.ts'
import type { Engine } from './tab.ts'

export const hasWebKit = () => !!(onPath('WebKitWebDriver') && onPath('xvfb-run') && findMiniBrowser())

/** Puppeteer and Playwright run each script as an activation, and plain WebDriver cannot. This makes the page report one. */
const ACTIVATE = `{
  const until = performance.now() + 5000
  const real = Object.getOwnPropertyDescriptor(UserActivation.prototype, 'isActive').get
  const get = () => performance.now() < until || real.call(navigator.userActivation)
  Object.defineProperty(navigator.userActivation, 'isActive', { get, configurable: true })
}`

/** WebKitGTK on a virtual display, spoken to as plain WebDriver. */
export async function launchWebKit(): Promise<Engine> {
  const port = await freePort()
  const driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`, '--host=127.0.0.1'], {
    detached: true,
    stdio: 'ignore',
  })

  async function call(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`)
    return value
  }

  for (let tries = 0; !(await call('GET', '/status').catch(() => false)); tries++) {
    if (tries > 300) throw new Error('WebKitWebDriver did not start')
    await sleep(100)
  }

  return {
    async newTab() {
      const alwaysMatch = {
        'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ['--automation'] },
        timeouts: { script: 60_000 },
      }
      const session = `/session/${(await call('POST', '/session', { capabilities: { alwaysMatch } })).sessionId}`
      async function execute(first: string, run: unknown, args: unknown[]) {
        const script = `${first}; return Promise.resolve((${run})(...arguments)).then(result => JSON.stringify({ result }))`
        return JSON.parse(await call('POST', `${session}/execute/sync`, { script, args })).result
      }
      return {
        goto: url => call('POST', `${session}/url`, { url }),
        reload: () => call('POST', `${session}/refresh`, {}),
        evaluate: (run, ...args) => execute(ACTIVATE, run, args),
        peek: (run, ...args) => execute('', run, args),
        person: webDriverPerson(source => call('POST', `${session}/actions`, { actions: [source] })),
        close: () => call('DELETE', session),
      }
    },
    close: async () => void process.kill(-driver.pid!),
  }
}
