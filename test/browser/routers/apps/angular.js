import '@angular/compiler'
import { APP_BASE_HREF } from '@angular/common'
import { Component, effect, inject } from '@angular/core'
import { toSignal } from '@angular/core/rxjs-interop'
import { bootstrapApplication } from '@angular/platform-browser'
import * as Router from '@angular/router'
import { createParams, params } from 'liveparams'
import { injectParams, provideParams } from 'liveparams/angular'
import { observe } from 'liveparams/rxjs'
import { tap } from 'rxjs'
import { app, expose, LINKS, load, refuses } from './probe.js'
import { schema } from './schema.js'

const { hash, ownStore, config } = JSON.parse(process.env.VARIANT)
const store = ownStore ? createParams() : params
expose(store)

const page = name =>
  Component({
    selector: `page-${name}`,
    imports: [Router.RouterLink],
    template: `
      <main style="height: 5000px">
        @for (link of links; track link.id) {
          <p [id]="link.id"><a [routerLink]="link.to">{{ link.id }}</a></p>
        }
        <output>{{ values().q }}</output>
      </main>`,
  })(
    class {
      router = inject(Router.Router)
      links = Object.entries(LINKS).map(([id, to]) => ({ id, to: this.router.parseUrl(to) }))
      filters = injectParams()(schema)
      // A subscriber sees all that a render does, and is where a page would fetch.
      values = toSignal(observe(this.filters).pipe(tap(seen => app.renders.push({ name, ...seen }))))
      routerQuery = toSignal(inject(Router.ActivatedRoute).queryParams)

      constructor() {
        const { router } = this
        const go = url => router.navigateByUrl(url)
        const merge = (key, value) =>
          router.navigate([], { queryParams: { [key]: value }, queryParamsHandling: 'merge' })
        effect(() =>
          Object.assign(app, { name, router, values: this.values(), go, merge, routerQuery: this.routerQuery() }),
        )
        if (this.values().tab === 'old') void this.filters.setValue({ tab: 'new' }, { updateMode: 'replace' })
      }
    },
  )

const Root = Component({
  selector: '#app',
  imports: [Router.RouterOutlet],
  template: '<p id="header">{{ number() }}</p><router-outlet />',
})(
  class {
    number = toSignal(observe(injectParams()('page', schema.page)))
  },
)

function guard(_, { url }) {
  if (url.includes('tab=private')) return inject(Router.Router).parseUrl('/other?page=9')
  return !refuses(url)
}

const children = ['list', 'other', 'slow'].map(name => ({
  path: name,
  component: page(name),
  resolve: { data: () => load(name) },
}))

void bootstrapApplication(Root, {
  providers: [
    Router.provideRouter(
      [{ path: '', canActivate: [guard], runGuardsAndResolvers: 'always', children }],
      Router.withInMemoryScrolling({ scrollPositionRestoration: 'enabled', anchorScrolling: 'enabled' }),
      Router.withRouterConfig(config),
      ...(hash ? [Router.withHashLocation()] : []),
    ),
    { provide: APP_BASE_HREF, useValue: hash ? '' : '/base' },
    provideParams({ store }),
  ],
})
