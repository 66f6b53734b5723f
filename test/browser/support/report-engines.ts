import { allEngines, engines } from './engines.ts'

export default function reportEngines() {
  const missing = allEngines.filter(engine => !engine.found).map(engine => engine.name)
  if (!engines.length || (missing.length && process.env.REQUIRE_ALL_BROWSERS)) {
    throw new Error(`Not found: ${missing.join(', ')}. docs/contributing.md says how to install them.`)
  }
  console.log(`Browsers: ${engines.map(engine => engine.name).join(', ')}`)
  if (missing.length) console.log(`Not found, so not tested: ${missing.join(', ')}`)
}
