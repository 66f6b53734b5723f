// What must hold for each kind of widget, with any router or none. Each scene starts on /list, with no query.
import { expect } from 'vitest'
import type { Desk } from './desk.ts'

export async function typing({ isOneStep, retype, fieldShows }: Desk) {
  await isOneStep(() => retype('#text', 'boots'), 'text=boots')
  await fieldShows('#text', '')
}

export async function dragging({ isOneStep, drag, fieldShows }: Desk) {
  await isOneStep(() => drag('#level', 0.04, 0.2, 0.35, 0.5, 0.65, 0.8, 1.2), 'level=100')
  await fieldShows('#level', '0')
}

export async function resettingByReaction({ run, follow, urlShows, isOneStep, retype, back }: Desk) {
  await follow('/list?sheet=3')
  await urlShows('sheet=3')
  await expect.poll(() => run(() => widgets.handle('sheet').getValue())).toBe('3')
  await isOneStep(() => retype('#text', 'ab'), 'text=ab')
  await back()
  await urlShows('')
}

export async function fields({ isOneStep, retype, fieldShows, click, press, type, urlShows }: Desk) {
  for (const [key, text, initial] of [
    ['word', 'boot', ''],
    ['code', 'boot', ''],
    ['least', '25', '20'],
  ]) {
    await isOneStep(() => retype(`#${key}`, text), `${key}=${text}`)
    await fieldShows(`#${key}`, initial)
  }
  await click('#size')
  for (let times = 0; times < 2; times++) await press('Backspace')
  await fieldShows('#size', '')
  await type('35')
  await urlShows('size=35')
  await fieldShows('#size', '35')
}

/** For a widget that fills in `view`, and holds `volume` to 100. */
export async function backTrap({ follow, urlShows, back, run }: Desk) {
  const isOnList = () => expect.poll(() => run(() => location.href)).toMatch(/\/list\?view=first$/)
  await isOnList()
  for (const [link, corrected] of [
    ['/other', 'view=first'],
    ['/other?volume=500&view=x', 'volume=100&view=x'],
  ]) {
    await follow(link)
    await expect.poll(() => run(() => location.href)).toContain('/other?')
    await urlShows(corrected)
    await back()
    await isOnList()
    await expect.poll(() => run(() => window.app?.name ?? 'list')).toBe('list')
  }
}

/** Nobody has acted since the link, so the timer's write joins its entry. */
export async function backTrapByTimer({ run, follow, urlShows, back }: Desk) {
  await follow('/other?page=3')
  await expect.poll(() => run(() => widgets.handle('page').getValue())).toBe('3')
  await run(() => {
    const late = widgets.handle('late')
    window.fills = 0
    const fill = () => location.href.includes('/other') && late.setValue('1').then(() => window.fills++)
    late.watch(value => value ?? setTimeout(fill))
  })
  await expect.poll(() => run(() => window.fills)).toBe(1)
  await urlShows('page=3&late=1')
  await back()
  await expect.poll(() => run(() => location.href)).toMatch(/\/list$/)
}

export async function resets({ run, follow, urlShows, isOneStep, retype, fieldShows }: Desk) {
  await follow('/list?page=7')
  await urlShows('page=7')
  await expect.poll(() => run(() => widgets.handle('page').getValue())).toBe('7')
  await isOneStep(() => retype('#search', 'oak'), 'search=oak')
  await fieldShows('#search', '')
}

export async function keeping({ run, follow, urlShows, back }: Desk) {
  const page = () => expect.poll(() => run(() => window.app?.name ?? location.pathname.slice(1)))
  await run(() => (widgets.keep('q'), widgets.handle('q').setValue('de')))
  await expect.poll(() => run(() => window.app?.values.q ?? 'de')).toBe('de')
  const entries = await run(() => {
    window.heard = []
    window.app?.renders.splice(0)
    widgets.handle('q').onChange(value => heard.push(value))
    return history.length
  })

  await follow('/other?page=3')
  await urlShows('page=3&q=de')
  await page().toBe('other')
  const withoutIt = () => [heard, window.app?.renders.filter(({ q }) => q !== 'de') ?? []]
  expect([await run(withoutIt), await run(() => history.length)]).toEqual([[[], []], entries + 1])

  expect(await run(() => widgets.handle('q').remove({ updateMode: 'replace' }))).toBe(true)
  await urlShows('page=3')
  await back()
  await urlShows('q=de')
  await page().toBe('list')
  await run(() => history.forward())
  await page().toBe('other')
  expect(await run(async () => (await widgets.flush(), widgets.handle('q').getValue() ?? 'none'))).toBe('none')
  await urlShows('page=3')
}
