import { findChromium, findFirefox } from './executables.ts'
import { launchChromium, launchFirefox, puppeteerEngine } from './puppeteer.ts'
import { restarting } from './restarting.ts'
import { hasWebKit, launchWebKit } from './webkit.ts'

export const allEngines = [
  { name: 'Chromium', found: !!findChromium(), launch: async () => puppeteerEngine(await launchChromium()) },
  { name: 'Firefox', found: !!findFirefox(), launch: async () => puppeteerEngine(await launchFirefox()) },
  { name: 'WebKit', found: hasWebKit(), launch: launchWebKit },
].map(engine => ({ ...engine, launch: () => restarting(engine.launch) }))

export const engines = allEngines.filter(engine => engine.found)
