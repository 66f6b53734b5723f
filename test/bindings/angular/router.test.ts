import { component, render, startAt } from './test-bed.ts'
import { Location } from '@angular/common'
import { inject } from '@angular/core'
import { TestBed } from '@angular/core/testing'
import { Router, RouterOutlet } from '@angular/router'
import { params } from 'liveparams'
import { describe, expect, it, vi } from 'vitest'

describe('a write with revalidate', () => {
  async function openEditor() {
    const [canDeactivate, load] = [vi.fn(() => false), vi.fn(() => null)]
    const redirect = route => !route.queryParams.secret || inject(Router).parseUrl('/login')
    const guards = { canActivate: [redirect], canDeactivate: [canDeactivate], resolve: { load } }
    const router = await startAt('/edit', [
      { path: 'edit', component: component(''), ...guards },
      { path: 'login', children: [] },
    ])
    await render('<router-outlet />', undefined, [RouterOutlet])
    return { router, canDeactivate, load }
  }

  it('reruns resolvers and does not ask canDeactivate, which a link still does', async () => {
    const { router, canDeactivate, load } = await openEditor()
    expect(await params('q').setValue('a', { revalidate: true })).toBe(true)
    expect([load.mock.calls.length, canDeactivate.mock.calls.length]).toEqual([2, 0])
    expect(await router.navigateByUrl('/login')).toBe(false)
  })

  it('asks canDeactivate when a guard redirects it to another page', async () => {
    const { router, canDeactivate } = await openEditor()
    expect(await params('secret').setValue('1', { revalidate: true })).toBe(false)
    expect([router.url, canDeactivate.mock.calls.length]).toEqual(['/edit', 1])
  })
})

it("a write keeps the pairs and the fragment that a script has set behind the router's back", async () => {
  await startAt('/map?old=1&q=a#3/50/8')
  const location = TestBed.inject(Location)
  location.replaceState('/map?q=a&layer=roads#9/51/7')
  expect(await params('q').setValue('b')).toBe(true)
  expect(location.path(true)).toBe('/map?q=b&layer=roads#9/51/7')
})
