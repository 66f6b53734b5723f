import { ApplicationRef, Component, inject } from '@angular/core'
import { RouterLink, RouterOutlet } from '@angular/router'
import { injectParamLink } from 'liveparams/angular'
import { schema } from './products'

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: `
    <router-outlet />
    <nav>
      <a id="chart" routerLink="/chart">Chart</a>
      <a id="ninth" [routerLink]="link({ page: 9 })">Page 9</a>
    </nav>
  `,
})
export class App {
  protected readonly link = injectParamLink(schema)

  constructor() {
    // Tells the tests that the page is hydrated.
    void inject(ApplicationRef)
      .whenStable()
      .then(() => Object.assign(globalThis, { app: { name: 'shop' } }))
  }
}
