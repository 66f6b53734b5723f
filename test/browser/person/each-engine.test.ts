import { afterAll, afterEach, beforeAll, describe, test } from 'vitest'
import { engines } from '../support/engines.ts'
import { serveScripts } from '../support/serve.ts'
import * as acts from './acts.ts'
import { atDesk, KINDS, widgetScript } from './desk.ts'
import * as scenes from './scenes.ts'

describe.each(engines)('with no router, in $name', ({ launch }) => {
  let engine, server, tab
  beforeAll(async () => {
    server = await serveScripts([await widgetScript()], () => '<body>')
    engine = await launch()
  })
  afterEach(() => tab.close())
  afterAll(() => Promise.all([engine.close(), server.close()]))

  async function open() {
    tab = await engine.newTab()
    await tab.goto(server.origin + '/list')
    return atDesk(tab.peek, tab.person)
  }

  async function sitDown(kind: string, options = {}) {
    const desk = await open()
    await desk.mount(kind, options)
    return desk
  }

  test.each(KINDS)('in %s, one Back undoes a word or a drag, and fields take any text', async kind => {
    const desk = await sitDown(kind)
    for (const scene of [scenes.typing, scenes.dragging, scenes.resettingByReaction, scenes.fields]) await scene(desk)
  })

  test.each(KINDS)('in %s, a reaction does not trap Back', async kind => {
    await scenes.backTrap(await sitDown(kind, { fills: true }))
  })

  test.each(['backTrapByTimer', 'resets', 'keeping'])('%s', async name => scenes[name](await sitDown('a form')))

  test.each(Object.keys(acts))('one act, one entry: %s', async name => acts[name](await open()))
})
