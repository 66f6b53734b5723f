import * as liveparams from 'liveparams'

// Loaded twice by the suite, as two bundled copies of the library.
const copies = (window.copies ??= [])
copies.push(liveparams)

if (copies.length === 1) {
  const errors = []
  addEventListener('error', event => errors.push(event.message))
  addEventListener('unhandledrejection', event => errors.push(String(event.reason)))

  const sleep = time => new Promise(resolve => setTimeout(resolve, time))
  const traverse = distance =>
    new Promise(resolve => {
      addEventListener('popstate', () => setTimeout(resolve), { once: true })
      history.go(distance)
    })

  /** Whether the browser takes a call that changes the URL to `url`. */
  function accepts(method, url) {
    try {
      History.prototype[method].call(history, null, '', url)
    } catch {
      return false
    }
    return location.href.endsWith(url)
  }

  /** The address without its origin. */
  const address = () => location.href.slice(location.origin.length)

  Object.assign(window, { ...liveparams, errors, sleep, traverse, accepts, address })
}
