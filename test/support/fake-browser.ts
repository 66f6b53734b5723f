import { vi } from 'vitest'

/** A History API that can refuse calls, for checking our own logic on a fake clock. It proves nothing of browsers. */
export function stubBrowser(path = '/') {
  const window = new EventTarget()
  const browser = {
    entries: [new URL(path, 'http://localhost')],
    index: 0,
    /** Returns 'throw' or 'ignore' to refuse a call. */
    refusal: () => undefined,
    calls: [],
    get url() {
      return browser.entries[browser.index]
    },
    go(step) {
      if (!browser.entries[browser.index + step]) return false
      browser.index += step
      window.dispatchEvent(Object.defineProperty(new Event('popstate'), 'isTrusted', { value: true }))
      return true
    },
  }
  const method = push => (_state, _title, address) => {
    const call = { push, from: browser.url, to: new URL(address, browser.url), at: performance.now() }
    const refusal = browser.refusal()
    browser.calls.push({ ...call, refusal })
    if (refusal === 'throw') throw new DOMException('Too many calls', 'SecurityError')
    if (refusal) return
    if (push) browser.entries.length = ++browser.index
    browser.entries[browser.index] = call.to
  }
  vi.stubGlobal('window', window)
  vi.stubGlobal('history', { state: null, pushState: method(true), replaceState: method(false) })
  vi.stubGlobal('location', new Proxy({}, { get: (_, part) => browser.url[part] }))
  return browser
}
