import '@angular/compiler'
import { Component } from '@angular/core'
import { toSignal } from '@angular/core/rxjs-interop'
import { bootstrapApplication } from '@angular/platform-browser'
import { provideServerRendering, renderApplication } from '@angular/platform-server'
import { provideRouter, RouterOutlet } from '@angular/router'
import { params } from 'liveparams'
import { injectParams, provideParams } from 'liveparams/angular'
import { observe } from 'liveparams/rxjs'

const REQUESTS = 30

const Page = Component({ selector: 'app-page', template: '<output>{{ q() }}</output>' })(
  class {
    q = toSignal(observe(injectParams()('q')))
  },
)
const Root = Component({
  selector: 'app-root',
  imports: [RouterOutlet],
  template: '<b>{{ q() }}</b><router-outlet />',
})(
  class {
    q = toSignal(observe(injectParams()('q')))
  },
)

// No page is made until every request has started its app.
let arrived = 0
let release
const allArrived = new Promise(resolve => (release = resolve))
const inDefaultStore = new Set()
function meet() {
  inDefaultStore.add(params('q').getValue() ?? 'nothing')
  if (++arrived === REQUESTS) release()
  return allArrived
}

// One list for all requests, as an app's config is.
const providers = [
  provideServerRendering(),
  provideRouter([{ path: 'list', component: Page, resolve: { meet } }]),
  provideParams(),
]

async function render(url) {
  const bootstrap = context => bootstrapApplication(Root, { providers }, context)
  const html = await renderApplication(bootstrap, { document: '<app-root></app-root>', url })
  return [/<b>(\w*)</.exec(html)?.[1], /<output>(\w*)</.exec(html)?.[1]]
}

const pages = await Promise.all(Array.from({ length: REQUESTS }, (_, index) => render(`/list?q=word${index}`)))
console.log(JSON.stringify({ pages, inDefaultStore: [...inDefaultStore] }))
