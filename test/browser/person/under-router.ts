import { test } from 'vitest'
import type { useApp, Variant } from '../routers/harness.ts'
import { puppeteerPerson } from '../support/person.ts'
import { atDesk, KINDS, widgetScript } from './desk.ts'
import { compose, NIHON } from './ime.ts'
import * as scenes from './scenes.ts'

/** The part of the routers' suite that has a person at the keyboard. */
export function person({ open, run, page }: ReturnType<typeof useApp>, { brief }: Variant) {
  async function sitDown(kind: string, options = {}) {
    await open('/list')
    await run(await widgetScript())
    const desk = atDesk(run, puppeteerPerson(page()))
    await desk.mount(kind, options)
    return desk
  }

  for (const kind of brief ? KINDS.slice(0, 1) : KINDS) {
    test(`in ${kind}, one Back undoes a word, a drag, or a search with its page; and fields take any text`, async () => {
      const desk = await sitDown(kind)
      await scenes.typing(desk)
      await scenes.dragging(desk)
      await desk.click('#text')
      await desk.isOneStep(() => compose(page(), ...NIHON), 'text=' + encodeURIComponent('日本'))
      await scenes.resettingByReaction(desk)
      await scenes.fields(desk)
    })

    test(`in ${kind}, a reaction that fills in or corrects a param does not trap Back`, async () => {
      await scenes.backTrap(await sitDown(kind, { fills: true }))
    })
  }

  test('a timer that fills in a param does not trap Back', async () => scenes.backTrapByTimer(await sitDown('a form')))

  test('a new search is one entry with no page, and Back restores both', async () =>
    scenes.resets(await sitDown('a form')))

  test('a kept param survives a link, with no entry and no flash, and can be removed', async () => {
    await scenes.keeping(await sitDown('a form'))
  })
}
