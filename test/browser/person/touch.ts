// Fingers on a screen. Chromium only.
import type { Page } from 'puppeteer-core'

export async function swipe({ touchscreen }: Page, [x, y]: number[]) {
  const finger = await touchscreen.touchStart(x, y)
  for (const distance of [30, 60, 90, 120, 150]) await finger.move(x - distance, y)
  await finger.end()
}

/** The first finger has already moved when the second comes down. */
export async function pinch({ touchscreen }: Page, [x, y]: number[]) {
  const first = await touchscreen.touchStart(x + 30, y)
  await first.move(x, y)
  const second = await touchscreen.touchStart(x - 40, y)
  for (const distance of [80, 120, 160]) await second.move(x - distance, y)
  await second.end()
  await first.end()
}
