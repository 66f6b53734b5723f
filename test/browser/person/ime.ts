import type { Page } from 'puppeteer-core'

/** Composes a word as an input method does, step by step, and confirms the last step. Chromium only. */
export async function compose(page: Page, ...steps: string[]) {
  const session = await page.createCDPSession()
  for (const text of steps.slice(0, -1)) {
    await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
  }
  await session.send('Input.insertText', { text: steps.at(-1) })
  await session.detach()
}

export const NIHON = ['n', 'に', 'にh', 'にほ', 'にほん', '日本']
