// One act, one entry, for the cases in widgets/acts.js. Each scene starts on /list with no query, and ends there.
import { expect } from 'vitest'
import type { Desk } from './desk.ts'

const isOn = ({ run }: Desk, path: string) =>
  expect.poll(() => run(() => location.href)).toMatch(new RegExp(`${path}$`))

async function backThrough({ back, urlShows }: Desk, ...queries: string[]) {
  for (const query of queries) {
    await back()
    await urlShows(query)
  }
}

async function addsNoEntry({ run, stage, atRest, urlShows }: Desk, name: string, query: string) {
  const entries = await run(() => history.length)
  await stage(name)
  await atRest()
  await urlShows(query)
  expect(await run(() => history.length)).toBe(entries)
}

export const player = (desk: Desk) => addsNoEntry(desk, 'player', 'view=first&t=6')

export const carousel = (desk: Desk) => addsNoEntry(desk, 'carousel', 'slide=3&on=true')

export async function idFromServer(desk: Desk) {
  await desk.stage('idFromServer')
  await desk.follow('/other?page=2')
  await desk.urlShows('page=2&id=n1')
  await desk.back()
  await isOn(desk, '/list')
  await desk.forward()
  await isOn(desk, '/other\\?page=2&id=n1')
  await desk.back()
  await isOn(desk, '/list')
}

export async function lateAfterClicks(desk: Desk) {
  await desk.stage('lateAfterClicks')
  for (const part of [1, 2]) {
    await desk.click('#next')
    await desk.urlShows(`part=${part}&row=first-of-${part}`)
  }
  await backThrough(desk, 'part=1&row=first-of-1', '')
}

/** The page has no subscriber, so nothing tells its store of the link. */
export async function writingOnlyAfterLink(desk: Desk) {
  await desk.stage('lateAfterClicks')
  await desk.follow('/other')
  await desk.isOneStep(() => desk.click('#next'), 'part=1&row=first-of-1')
  await isOn(desk, '/other')
}

export async function lateTyping({ stage, isOneStep, retype }: Desk) {
  await stage('lateTyping')
  await isOneStep(() => retype('#debounced', 'boots'), 'a=boots')
  await isOneStep(() => retype('#framed', 'boots'), 'b=boots')
}

export async function throttledSlider({ stage, isOneStep, drag }: Desk) {
  await stage('throttledSlider')
  await isOneStep(() => drag('#range', 0.04, 0.2, 0.35, 0.5, 0.65, 0.8, 0.99), 'v=100')
}

export async function spinButton({ stage, isOneStep, click, press }: Desk) {
  await stage('spinButton')
  await click('#spin')
  await isOneStep(async () => {
    for (let times = 0; times < 6; times++) await press('ArrowRight')
  }, 'n=6')
}

export async function scrollSpy(desk: Desk) {
  await desk.stage('scrollSpy')
  const [point] = await desk.along('#pad', [0.5])
  const entries = await desk.run(() => history.length)
  for (const turns of [1, 2]) {
    const before = await desk.query()
    await desk.wheel(point, [40, 40, 40, 40])
    await expect.poll(desk.query).not.toBe(before)
    await desk.run(() => new Promise(resolve => setTimeout(resolve, 600)))
    await desk.atRest()
    expect(await desk.run(() => history.length)).toBe(entries + turns)
  }
}

export async function fling({ stage, isOneStep, drag }: Desk) {
  await stage('fling')
  await isOneStep(() => drag('#pad', 0.1, 0.2, 0.3, 0.4), 'x=rest-1')
}

export async function label({ stage, isOneStep, click }: Desk) {
  await stage('label')
  await isOneStep(() => click('#name'), 'seen=1&wrap=1')
}

export async function commitOnLeaving(desk: Desk) {
  await desk.stage('commitOnLeaving')
  await desk.retype('#title', 'ab')
  await desk.click('#next')
  await desk.urlShows('title=ab&part=2')
  await backThrough(desk, 'title=ab', '')

  // A tab that is chosen on the press writes before the field does.
  await desk.retype('#title', 'cd')
  await desk.click('#tab')
  await desk.urlShows('tab=2&title=cd&seen=1')
  await backThrough(desk, 'tab=2', '')
}

export async function clicksInFrame(desk: Desk) {
  await desk.stage('frame')
  await desk.atRest()
  await desk.click('#outside')
  for (const clicks of [1, 2]) {
    await desk.click('#child')
    await desk.urlShows(`out=1&in=${clicks}`)
  }
  await backThrough(desk, 'out=1&in=1')

  // The browser still reports the last click, but the page's own write is no answer to it.
  await desk.run(() => widgets.handle('t').setValue('1'))
  await desk.forward()
  await desk.urlShows('out=1&in=2')
  await desk.click('#child')
  await desk.urlShows('out=1&in=3')
  await backThrough(desk, 'out=1&in=2', 'out=1&in=1&t=1', 'out=1', '')
}

async function clickTo({ click, urlShows, atRest }: Desk, button: string, query: string) {
  await click(button)
  await urlShows(query)
  await atRest()
}

export async function dialog(desk: Desk) {
  await desk.stage('dialog')
  await desk.follow('/list?page=2')
  await desk.urlShows('page=2')
  for (let times = 0; times < 3; times++) {
    await clickTo(desk, '#open', 'page=2&order=7')
    await clickTo(desk, '#close', 'page=2')
    expect(await desk.run(() => closing)).toEqual({ atOnce: null, outcome: true })
  }
  await backThrough(desk, '')

  await clickTo(desk, '#open', 'order=7')
  await clickTo(desk, '#save', 'status=paid')
  await backThrough(desk, '')

  await clickTo(desk, '#open', 'order=7')
  await desk.click('#leave')
  await isOn(desk, '/other')
  await desk.atRest()
  await isOn(desk, '/other')
  await backThrough(desk, 'order=7', '')
}

export async function nestedDialogs(desk: Desk) {
  await desk.stage('dialog')
  await desk.follow('/other')
  await desk.follow('/other?order=7')
  await clickTo(desk, '#inner', 'order=7&inner=1')
  await clickTo(desk, '#closeInner', 'order=7')
  await clickTo(desk, '#close', '')
  await desk.back()
  await isOn(desk, '/list')
}

export async function dialogOverAnotherQuery(desk: Desk) {
  await desk.stage('dialog')
  await desk.follow('/other?order=7')
  await clickTo(desk, '#close', '')
  await isOn(desk, '/other')
  await clickTo(desk, '#open', 'order=7')
  await clickTo(desk, '#filter', 'order=7&status=open')
  await clickTo(desk, '#close', 'status=open')
  await backThrough(desk, 'order=7', '')
}

export async function keptOnBack(desk: Desk) {
  await desk.stage('keptOnBack')
  await clickTo(desk, '#turn', 'leaf=3')
  await clickTo(desk, '#find', 'leaf=1&term=oak')
  await desk.back()
  await expect.poll(() => desk.run(() => resets)).toEqual([true, false])
  await desk.urlShows('leaf=3')
  await clickTo(desk, '#find', 'leaf=1&term=oak')
  await desk.back()
  await expect.poll(() => desk.run(() => resets)).toEqual([true, false, true, false])
  await backThrough(desk, '')
}
