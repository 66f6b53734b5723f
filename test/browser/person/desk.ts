import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'puppeteer-core'
import { expect } from 'vitest'
import { host } from '../../hosts/host.ts'
import { puppeteerPerson, type Person } from '../support/person.ts'
import { peekInto } from '../support/puppeteer.ts'
import { bundle } from '../support/serve.ts'
import type { Tab } from '../support/tab.ts'

export const KINDS = ['React', 'Vue', 'a form']

export const VUE_FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
}

/** Style sheets of the component libraries, as HTML. */
export const stylesOf = (...files: string[]) =>
  files
    .map(file => `<style>${readFileSync(join(host('components').folder, 'node_modules', file), 'utf8')}</style>`)
    .join('')

let script: Promise<string> | undefined

/** A production build, since the app beside it may have a React or a Vue of its own, which development builds notice. */
export const widgetScript = () =>
  (script ??= bundle(new URL('widgets/index.js', import.meta.url), {
    jsx: 'automatic',
    minify: true,
    define: VUE_FLAGS,
  }))

/** What a person does at a page, and what they then see. It only peeks, so that no script seems to play the person. */
export function atDesk(run: Tab['peek'], person: Person) {
  const query = () => run(() => (location.hash || location.search).split('?')[1] ?? '')
  const urlShows = (expected: string) => expect.poll(query).toBe(expected)
  const textOf = (selector: string) => run(selector => document.querySelector(selector)?.value, selector)
  const fieldShows = (selector: string, text: string) => expect.poll(() => textOf(selector)).toBe(text)
  const back = () => run(() => history.back())

  /** Points along an element's middle, at these shares of its width. */
  const along = (selector: string, shares: number[]) =>
    run(
      (selector, shares) => {
        const { left, top, width, height } = document.querySelector(selector).getBoundingClientRect()
        return shares.map(share => [left + width * share, top + height / 2])
      },
      selector,
      shares,
    )
  const drag = async (selector: string, ...shares: number[]) => person.drag(await along(selector, shares))
  const click = (selector: string) => drag(selector, 0.7)

  return {
    ...person,
    run,
    query,
    urlShows,
    textOf,
    fieldShows,
    back,
    forward: () => run(() => history.forward()),
    along,
    drag,
    click,
    async mount(kind: string, options = {}) {
      await run((kind, options) => widgets.mount(kind, options), kind, options)
      await fieldShows('#size', '20')
    },
    /** Mounts one of the cases in widgets/acts.js. */
    async stage(name: string) {
      // After Back the address bar is ahead of a router that loads, and the page that is leaving takes no write.
      await expect.poll(() => run(() => widgets.hasArrived())).toBe(true)
      await run(name => widgets.stage(name), name)
    },
    /** Waits until the case has made its last write, and the URL shows it. */
    async atRest() {
      await expect.poll(() => run(() => widgets.isBusy())).toBe(false)
      await run(() => widgets.flush())
    },
    async retype(selector: string, text: string) {
      await click(selector)
      await person.press('Control', 'a')
      await person.type(text)
    },
    /** Clicks a button that moves the app to this URL. */
    async follow(url: string) {
      await run(url => void (widgets.target = url), url)
      await click('#go')
    },
    /** Checks that an act leads to a query, and that one Back undoes it. */
    async isOneStep(act: () => Promise<unknown>, expected: string) {
      const before = await query()
      await act()
      await urlShows(expected)
      await back()
      await urlShows(before)
    },
  }
}

export const deskAt = (page: Page) => atDesk(peekInto(page), puppeteerPerson(page))

export type Desk = ReturnType<typeof atDesk>
