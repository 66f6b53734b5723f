import { test } from 'vitest'
import type { useApp, Variant } from '../routers/harness.ts'
import * as acts from './acts.ts'
import { deskAt, KINDS, widgetScript } from './desk.ts'
import { compose, NIHON } from './ime.ts'
import * as scenes from './scenes.ts'

/** The part of the routers' suite that has a person at the keyboard. */
export function person({ open, page }: ReturnType<typeof useApp>, { brief }: Variant) {
  async function sitDown(kind: string, options = {}) {
    await open('/list')
    const desk = deskAt(page())
    await desk.run(await widgetScript())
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

  test('late writes make one entry for each act, and a dialog leaves none', async () => {
    const desk = await sitDown('a form')
    for (const scene of [acts.lateAfterClicks, acts.dialog, acts.keptOnBack, acts.idFromServer]) await scene(desk)
  })

  test('a new search is one entry with no page, and Back restores both', async () =>
    scenes.resets(await sitDown('a form')))

  test('a kept param survives a link, with no entry and no flash, and can be removed', async () => {
    await scenes.keeping(await sitDown('a form'))
  })
}
