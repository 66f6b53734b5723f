import { Component, effect } from '@angular/core'
import { integer } from 'liveparams'
import { injectParam } from 'liveparams/angular'

@Component({ template: '<p>{{ time() }}</p>' })
export class Chart {
  protected readonly time = injectParam('time', integer())

  constructor() {
    effect(() => {
      if (this.time() === undefined) this.time.set(Date.now())
    })
  }
}
