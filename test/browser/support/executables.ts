import { existsSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'

export function onPath(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap(name => folders.map(folder => join(folder, name))).find(existsSync)
}

export const findChromium = () => process.env.CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome')

export const findFirefox = () => process.env.FIREFOX ?? onPath('firefox-esr', 'firefox')

/** WebKitGTK's own small browser is not on PATH. Distributions keep it beside the library. */
export function findMiniBrowser() {
  if (process.env.MINIBROWSER) return process.env.MINIBROWSER
  const subfolders = (folder: string) => (existsSync(folder) ? readdirSync(folder).map(name => join(folder, name)) : [])
  const libraries = ['/usr/libexec', ...subfolders('/usr/lib').filter(folder => folder.includes('-linux-'))]
  const homes = libraries.flatMap(subfolders).filter(folder => folder.includes('webkit'))
  return homes.map(folder => join(folder, 'MiniBrowser')).find(existsSync)
}
