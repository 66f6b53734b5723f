import '@angular/compiler'
import { TestBed } from '@angular/core/testing'
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing'
import { provideRouter, Router } from '@angular/router'
import { params } from 'liveparams'
import { injectParams, provideParams } from 'liveparams/angular'

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting())

/** What one of a user's tests does. */
async function writeIn(url) {
  TestBed.resetTestingModule().configureTestingModule({
    providers: [provideRouter([]), provideParams({ pace: false })],
  })
  const router = TestBed.inject(Router)
  if (url) await router.navigateByUrl(url)
  return [await params('q').setValue('a'), router.url]
}

function injectWithNoProvider() {
  TestBed.resetTestingModule()
  try {
    TestBed.runInInjectionContext(injectParams)
  } catch (error) {
    return error.message
  }
}

window.app = { name: 'test bed', writeIn, injectWithNoProvider }
