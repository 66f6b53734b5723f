import '@angular/compiler'
import { provideLocationMocks } from '@angular/common/testing'
import { Component } from '@angular/core'
import { TestBed } from '@angular/core/testing'
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing'
import { provideRouter, Router } from '@angular/router'
import { provideParams } from 'liveparams/angular'
import { afterEach } from 'vitest'

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting())
afterEach(() => void TestBed.resetTestingModule())

let components = 0

/** A component whose members are those that `setUp` gives. */
export const component = (template, setUp = () => ({}), imports = []) =>
  Component({ selector: `test-${components++}`, template, imports })(
    class {
      constructor() {
        Object.assign(this, setUp())
      }
    },
  )

/** Starts an app at a URL, as docs/angular.md has a test do. */
export async function startAt(url, routes = [{ path: '**', children: [] }], providers = []) {
  TestBed.configureTestingModule({
    providers: [provideRouter(routes), provideLocationMocks(), provideParams({ pace: false }), providers],
  })
  const router = TestBed.inject(Router)
  await router.navigateByUrl(url)
  return router
}

export const inApp = setUp => TestBed.runInInjectionContext(setUp)

export async function render(template, setUp, imports) {
  const fixture = TestBed.createComponent(component(template, setUp, imports))
  await fixture.whenStable()
  return {
    fixture,
    members: fixture.componentInstance,
    find: selector => fixture.nativeElement.querySelector(selector),
  }
}
