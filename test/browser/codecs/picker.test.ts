import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { launchChromium } from '../support/puppeteer.ts'
import { bundle, serveScripts } from '../support/serve.ts'

let browser, server
beforeAll(async () => {
  server = await serveScripts([await bundle(new URL('picker-page.ts', import.meta.url))])
  browser = await launchChromium()
})
afterAll(() => Promise.all([browser.close(), server.close()]))

const labelOf = day => new Date(day).toLocaleDateString('en-US', { dateStyle: 'long', timeZone: 'UTC' })

it.each([
  ['far east of UTC', 'Pacific/Kiritimati', '2026-05-10'],
  ['far west of UTC', 'Pacific/Pago_Pago', '2026-05-10'],
  ['when the clocks go forward', 'Europe/Berlin', '2026-03-29'],
  ['when the clocks go back', 'America/Los_Angeles', '2026-11-01'],
  ['when midnight is skipped', 'America/Santiago', '2024-09-08'],
  ['when midnight comes twice', 'America/Havana', '2024-11-03'],
])('a date picker and localDate agree on the day %s', async (_, zone, day) => {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.emulateTimezone(zone)
  const selected = () => page.$eval('.flatpickr-day.selected', cell => cell.ariaLabel)
  const midMonth = `${day.slice(0, 8)}15`

  await page.goto(`${server.origin}/?day=${midMonth}`)
  expect(await page.evaluate(() => Intl.DateTimeFormat().resolvedOptions().timeZone)).toBe(zone)
  expect(await selected()).toBe(labelOf(midMonth))

  await page.click(`[aria-label="${labelOf(day)}"]`)
  await expect.poll(() => page.evaluate(() => location.search)).toBe(`?day=${day}`)
  await page.reload()
  expect(await selected()).toBe(labelOf(day))

  await page.evaluate(() => history.back())
  await expect.poll(selected).toBe(labelOf(midMonth))
})
