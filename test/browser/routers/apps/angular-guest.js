// An app that navigates by itself. The test sets `hasAdapter` and `onPlatform` before it starts.
import '@angular/compiler'
import { APP_BASE_HREF, Location } from '@angular/common'
import { Component, ErrorHandler, inject } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import * as Router from '@angular/router'
import { injectParam, provideParams } from 'liveparams/angular'

const { hasAdapter, onPlatform } = window
const log = []
const noting = (name, result) => () => {
  log.push(name)
  return result
}

const page = name => Component({ selector: `page-${name}`, template: `<h1>${name}</h1>` })(class {})

const Root = Component({
  selector: '#app',
  imports: [Router.RouterOutlet, Router.RouterLink],
  template: `
    <router-outlet />
    <input #field (input)="q.set(field.value)" />
    <a id="other" routerLink="/other" [queryParams]="{ tags: ['a b', 'c,d'] }" [state]="{ from: 'list' }">other</a>
    <a id="same" routerLink="/list" [queryParams]="{ page: 2 }">same</a>
    <a id="merge" routerLink="/list" [queryParams]="{ sort: 'up' }" queryParamsHandling="merge" replaceUrl>merge</a>
    <a id="fragment" routerLink="/list" queryParamsHandling="preserve" fragment="end">fragment</a>
    <a id="hidden" routerLink="/other" skipLocationChange>hidden</a>
    <a id="moved" routerLink="/moved">moved</a>
    <a id="private" routerLink="/private">private</a>
    <a id="locked" routerLink="/locked">locked</a>
    <a id="broken" routerLink="/broken">broken</a>
    <button id="around" (click)="location.replaceState('/list', 'x=1', { own: true })">around</button>
    <p id="end" style="margin-top: 3000px">end</p>`,
})(
  class {
    location = inject(Location)
    q = hasAdapter && injectParam('q')

    constructor() {
      const router = inject(Router.Router)
      router.events.subscribe(event => log.push(`${Router.EventType[event.type]} ${event.url ?? ''}`))
      window.app = { router, log }
    }
  },
)

const routes = [
  { path: 'list', component: page('list'), canDeactivate: [noting('leave', true)], resolve: { a: noting('load') } },
  { path: 'other', component: page('other') },
  { path: 'moved', redirectTo: '/other?from=moved' },
  { path: 'private', canActivate: [() => inject(Router.Router).parseUrl('/list?from=private')], children: [] },
  { path: 'locked', canActivate: [noting('refuse', false)], children: [] },
  { path: 'broken', resolve: { a: () => Promise.reject(new Error('broken')) }, children: [] },
]

void bootstrapApplication(Root, {
  providers: [
    Router.provideRouter(
      routes,
      Router.withInMemoryScrolling({ anchorScrolling: 'enabled' }),
      ...(onPlatform ? [Router.withExperimentalPlatformNavigation()] : []),
    ),
    { provide: APP_BASE_HREF, useValue: '/' },
    { provide: ErrorHandler, useValue: { handleError: error => log.push(String(error)) } },
    hasAdapter ? provideParams() : [],
  ],
})
