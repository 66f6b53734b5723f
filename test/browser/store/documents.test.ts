import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it, onTestFinished } from 'vitest'
import { listen } from '../support/serve.ts'
import { inEachEngine } from './in-each-engine.ts'

inEachEngine(({ engine, origin, open, goto, run, person, letGo }) => {
  it.each([
    ['searchSource', '/a?q=1'],
    ['hashSource', '/a#/?q=1'],
  ])('%s writes on a page that was opened with credentials, and keeps them out of links', async (source, address) => {
    await goto(origin().replace('//', '//demo:demo@') + '/a')
    const result = await run(async source => {
      const q = createParams({ source: window[source]() })('q')
      const written = [document.URL.includes('demo:demo@'), q.href('1'), await q.setValue('1'), address()]
      await traverse(-1)
      return [...written, q.getValue() ?? 'none']
    }, source)
    expect(result).toEqual([true, address, true, address, 'none'])
  })

  it.each(['srcdoc', 'blob'])('works in a %s frame, with one set of params for all stores', async kind => {
    await open('/')
    const result = await run(async kind => {
      const html = `<script src="${location.origin}/script-0.js"></script>`
      const frame = document.createElement('iframe')
      if (kind === 'srcdoc') frame.srcdoc = html
      else frame.src = URL.createObjectURL(new Blob([html], { type: 'text/html' }))
      await new Promise(resolve => document.body.appendChild(frame).addEventListener('load', resolve))

      const { params, createParams, fragmentSource, errors } = frame.contentWindow
      const seen = []
      createParams()('q').onChange(value => seen.push(value ?? 'none'))
      const fragment = createParams({ source: fragmentSource() })('key')
      const outcomes = [await params('q').setValue('a'), await fragment.setValue('k')]
      outcomes.push(await params('q').setValue('b', { debounce: 10 }))
      const values = [params('q').getValue(), fragment.getValue()]
      outcomes.push(await params('q').remove())
      return [outcomes, values, seen, [...errors], address()]
    }, kind)
    expect(result).toEqual([[true, true, true, true], ['b', 'k'], ['a', 'b', 'none'], [], '/'])
  })

  it('drops a debounced write for good when the page goes into the back-forward cache', async ({ skip }) => {
    // The page makes the trip by itself and reports to a server, since a driver's call in mid-trip may never return.
    let resolve
    const report = new Promise(settle => (resolve = settle))
    const elsewhere = await listen((request, response) => {
      const { pathname, searchParams } = new URL(request.url, elsewhere.origin)
      if (pathname === '/report') resolve(JSON.parse(searchParams.get('result')))
      response.setHeader('content-type', 'text/html')
      response.end('<script>onload = () => setTimeout(() => history.back(), 100)</script>')
    })
    onTestFinished(elsewhere.close)

    await open('/a')
    // An engine does not keep, or come back to, an entry that nobody has touched.
    await person().drag([[10, 10]])
    await run(elsewhere => {
      let landed
      params('q')
        .setValue('late', { debounce: 60_000 })
        .then(outcome => (landed = outcome))
      addEventListener('pageshow', async () => {
        await params.flush()
        const result = JSON.stringify({ landed, value: params('q').getValue(), url: address(), errors })
        fetch(`${elsewhere}/report?result=${encodeURIComponent(result)}`, { mode: 'no-cors' })
      })
      setTimeout(() => location.assign(elsewhere), 200)
    }, elsewhere.origin)

    letGo()
    const result = await Promise.race([report, sleep(15_000, undefined, { ref: false })])
    skip(!result && engine !== 'Chromium', `${engine} did not use its cache`)
    expect(result).toEqual({ landed: false, url: '/a', errors: [] })
  })
})
