import { component, inApp, render, startAt } from './test-bed.ts'
import { Location } from '@angular/common'
import { computed, DestroyRef, effect, inject, Injector, PLATFORM_ID, resource, signal } from '@angular/core'
import { TestBed } from '@angular/core/testing'
import { FormsModule } from '@angular/forms'
import { form, FormField } from '@angular/forms/signals'
import { BaseRouteReuseStrategy, RouteReuseStrategy, RouterLink, RouterOutlet } from '@angular/router'
import { array, integer, json, list, object, params, string } from 'liveparams'
import {
  injectParam,
  injectParamField,
  injectParamGroup,
  injectParamLink,
  injectParams,
  injectParamStatus,
} from 'liveparams/angular'
import { describe, expect, it, onTestFinished } from 'vitest'

const schema = { q: string({ default: '', resets: ['page'] }), page: integer({ default: 1 }) }
const size = integer({ default: 20, minimum: 10 })

const address = () => TestBed.inject(Location).path(true)
const arrivesAt = url => expect.poll(address).toBe(url)

function enter(input, text) {
  input.value = text
  input.dispatchEvent(new Event('input'))
}

describe('injectParam', () => {
  it('has set, update and asReadonly, and changes at once', async () => {
    await startAt('/?page=2')
    const page = inApp(() => injectParam('page', schema.page))
    const view = page.asReadonly()
    page.update(last => last + 1)
    page.update(last => last + 1)
    expect([page(), view(), 'set' in view]).toEqual([4, 4, false])
    await arrivesAt('/?page=4')
  })

  it('has written by the time that a fixture is stable', async () => {
    const router = await startAt('/')
    const { fixture, find } = await render('<input [(ngModel)]="q">', () => ({ q: injectParam('q') }), [FormsModule])
    enter(find('input'), 'hat')
    await fixture.whenStable()
    expect(router.url).toBe('/?q=hat')
  })

  it("takes a control's numeric text for the number, and its empty text for no value", async () => {
    await startAt('/')
    const page = inApp(() => injectParam('page', schema.page))
    page.set('3')
    expect(page()).toBe(3)
    page.set('')
    expect(page()).toBe(1)
  })

  it("keeps its value on refused text, and names Angular's field", async () => {
    await startAt('/?size=30')
    const value = inApp(() => injectParam('size', size))
    expect(() => value.set(3)).toThrow(/at least 10.*injectParamField in Angular/)
    expect([value(), address()]).toEqual([30, '/?size=30'])
  })

  it('follows a key and a codec that are signals, and reads neither before it is read', async () => {
    await startAt('/?a=5')
    const name = signal(undefined)
    const usual = signal(20)
    const key = computed(() => name() ?? expect.unreachable())
    const codec = computed(() => integer({ default: usual() }))
    const [value, status] = inApp(() => [injectParam(key, codec), injectParamStatus(key, codec)])
    name.set('a')
    expect([value(), status().issues]).toEqual([5, []])
    name.set('b')
    usual.set(50)
    expect(value()).toBe(50)
    value.set(7)
    await arrivesAt('/?a=5&b=7')
  })

  it('throws at its caller for a bad declaration, or with no injector', async () => {
    await startAt('/?q=a')
    expect(() => inApp(() => injectParam('page', integer))).toThrow('Expected a codec')
    expect(() => injectParam('q')).toThrow('injectParam() can only be used within an injection context')
    expect(injectParam('q', undefined, { injector: TestBed.inject(Injector) })()).toBe('a')
  })

  it('gives back the very object that was set, unless it was changed in place or tidied', async () => {
    await startAt('/')
    const ids = inApp(() => injectParam('ids', list(integer(), { default: [] })))
    const count = computed(() => ids().length)
    const mine = [1]
    ids.set(mine)
    expect([ids() === mine, count()]).toEqual([true, 1])
    mine.push(2)
    ids.set(mine)
    expect(count()).toBe(2)
    ids.set(['3'])
    expect(ids()).toEqual([3])
  })

  it('updates from the pending value under settled, and loads a resource only for what the URL shows', async () => {
    await startAt('/')
    const loaded = []
    const page = inApp(() => injectParam('page', schema.page, { settled: true, debounce: 60_000 }))
    inApp(() => resource({ params: page, loader: async ({ params }) => loaded.push(params) }))
    for (let times = 0; times < 2; times++) {
      page.update(last => last + 1)
      TestBed.tick()
    }
    expect(page()).toBe(1)
    await params.flush()
    await expect.poll(() => loaded).toEqual([1, 3])
  })

  it("is up to date, and agrees with the other signals, in a handle's subscriber", async () => {
    const router = await startAt('/?page=3')
    const seen = []
    onTestFinished(params('q').onChange(() => seen.push([q(), page()])))
    const [q, page] = inApp(() => [injectParam('q', schema.q), injectParam('page', schema.page)])
    expect(page()).toBe(3)
    await router.navigateByUrl('/?q=a&page=5')
    expect(seen).toEqual([['a', 5]])
  })

  it('reads the address bar where the app has no router', () => {
    history.replaceState(null, '', '/?q=plain')
    onTestFinished(() => history.replaceState(null, '', '/'))
    expect(inApp(() => injectParam('q'))()).toBe('plain')
  })

  it("leaves a server's default store alone where there is no provider", () => {
    TestBed.configureTestingModule({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] })
    const q = inApp(() => injectParam('q', schema.q))
    q.set('mine')
    expect([q(), params('q').getValue()]).toEqual(['', undefined])
  })
})

describe('an effect that writes', () => {
  it('does not come to depend on the param', async () => {
    await startAt('/')
    let runs = 0
    const page = inApp(() => injectParam('page', schema.page))
    inApp(() => effect(() => page.update(() => 2 + runs++)))
    TestBed.tick()
    page.set(9)
    TestBed.tick()
    expect([runs, page()]).toEqual([1, 9])
  })

  it.each([
    ['signal', time => time.set],
    ['handle', () => injectParams()('time', integer()).setValue],
  ])('adds no entry through a %s, so that one Back leaves', async (_, setterOf) => {
    const router = await startAt('/before')
    await router.navigateByUrl('/chart')
    inApp(() => {
      const time = injectParam('time', integer())
      const set = setterOf(time)
      effect(() => void (time() ?? set(Date.now())))
    })
    await expect.poll(address).toMatch('/chart?time=')
    TestBed.inject(Location).back()
    expect(address()).toBe('/before')
  })
})

describe('injectParamGroup', () => {
  it('writes only what differs, so that resets hold and bad text stays', async () => {
    await startAt('/?page=3&size=few')
    const filters = inApp(() => injectParamGroup({ ...schema, size }))
    filters.set({ ...filters(), q: 'a' })
    expect(filters()).toEqual({ q: 'a', page: 1, size: 20 })
    await arrivesAt('/?size=few&q=a')
    filters.update(old => ({ ...old, q: 'b', page: 5 }))
    await arrivesAt('/?size=few&q=b&page=5')
  })

  it('refuses a key that its schema lacks, and changes nothing', async () => {
    await startAt('/')
    const filters = inApp(() => injectParamGroup(schema))
    expect(() => filters.set({ q: 'a', pgae: undefined })).toThrow('pgae')
    expect(filters().q).toBe('')
  })

  it('writes a property that a template assigns', async () => {
    await startAt('/?page=3')
    const setUp = () => ({ filters: injectParamGroup(schema) })
    const { find } = await render('<input [(ngModel)]="filters().q">', setUp, [FormsModule])
    enter(find('input'), 'hat')
    await arrivesAt('/?q=hat')
  })

  it('is the model of a signal form, in both directions', async () => {
    const router = await startAt('/?q=cap&page=3')
    const setUp = () => ({ filters: form(injectParamGroup(schema)) })
    const { fixture, find } = await render('<input [formField]="filters.q">', setUp, [FormField])
    expect(find('input').value).toBe('cap')
    enter(find('input'), 'hat')
    await arrivesAt('/?q=hat')
    await router.navigateByUrl('/?q=boot')
    await fixture.whenStable()
    expect(find('input').value).toBe('boot')
  })

  it("keeps the rows of a signal form's list while one is edited", async () => {
    await startAt('/?rules=[{"is":"a"}]')
    const setUp = () => ({ filters: form(injectParamGroup({ rules: json({ default: [] }) })) })
    const template = '@for (rule of filters.rules; track rule) { <input [formField]="rule.is"> }'
    const { fixture, find } = await render(template, setUp, [FormField])
    const input = find('input')
    enter(input, 'ab')
    await fixture.whenStable()
    expect(decodeURIComponent(address())).toContain('"ab"')
    expect(find('input')).toBe(input)
  })
})

describe('injectParamField', () => {
  it('keeps refused text with an issue, and the last value, until the URL changes', async () => {
    const router = await startAt('/?size=30')
    const { text, value, issue } = inApp(() => injectParamField('size', size))
    text.set('3')
    expect([text(), value(), issue()?.message]).toEqual(['3', 30, 'Expected at least 10'])
    await router.navigateByUrl('/?size=40')
    expect([text(), value(), issue()]).toEqual(['40', 40, undefined])
  })

  it('stays empty while the default applies, and shows the default once it is left', async () => {
    await startAt('/?size=30')
    const setUp = () => ({ size: injectParamField('size', size) })
    const { fixture, members, find } = await render('<input [(ngModel)]="size.text">', setUp, [FormsModule])
    find('input').focus()
    enter(find('input'), '')
    await fixture.whenStable()
    expect([find('input').value, members.size.value()]).toEqual(['', 20])
    find('input').blur()
    await expect.poll(() => find('input').value).toBe('20')
  })

  it('refuses a codec whose value is no single text', async () => {
    await startAt('/')
    expect(() => inApp(() => injectParamField('box', object({ size })))).toThrow('A field holds one text')
  })
})

it('injectParamStatus gives the issues, and whether a write is pending, for a param or a schema', async () => {
  await startAt('/?page=x')
  const [one, all] = inApp(() => [
    injectParamStatus('page', schema.page),
    injectParamStatus(schema, { settled: false }),
  ])
  expect([one().issues.length, all().issues.length, all().pending]).toEqual([1, 1, false])
  const landed = params('q').setValue('a')
  expect([one().pending, all().pending]).toEqual([false, true])
  await landed
  expect(all().pending).toBe(false)
})

describe('injectParamLink', () => {
  it('keeps the other params and the fragment, and follows the URL', async () => {
    const router = await startAt('/list?x=1&page=3#top')
    const setUp = () => ({ link: injectParamLink(schema) })
    const { fixture, members, find } = await render(`<a [routerLink]="link({ q: 'a' })"></a>`, setUp, [RouterLink])
    expect(find('a').getAttribute('href')).toBe('/list?x=1&q=a#top')
    expect(members.link({ page: 2 })).toBe(members.link({ page: 2 }))
    await router.navigateByUrl('/other;tab=2?y=2')
    await fixture.whenStable()
    expect(find('a').getAttribute('href')).toBe('/other;tab=2?y=2&q=a')
  })

  it('leads to items that hold commas', async () => {
    const router = await startAt('/list')
    const people = array(string(), { explode: false })
    const [link, value] = inApp(() => [injectParamLink({ people }), injectParam('people', people)])
    await router.navigateByUrl(link({ people: ['Doe, Jo', 'Al'] }))
    expect(value()).toEqual(['Doe, Jo', 'Al'])
  })
})

describe('a page', () => {
  class KeepPages extends BaseRouteReuseStrategy {
    kept = new Map()
    shouldDetach = () => true
    store = (route, handle) => void this.kept.set(route.routeConfig, handle)
    shouldAttach = route => !!this.kept.get(route.routeConfig)
    retrieve = route => this.kept.get(route.routeConfig) ?? null
  }

  async function openPages(setUpFirst, setUpSecond, providers) {
    const routes = [
      { path: 'first', component: component('', setUpFirst) },
      { path: 'second', component: component('', setUpSecond) },
    ]
    const router = await startAt('/first?page=2', routes, providers)
    await render('<router-outlet />', undefined, [RouterOutlet])
    return router
  }

  it("neither sees nor changes the next route's values on its way out", async () => {
    let page, seen
    function onDestroy() {
      seen = page()
      page.set(null)
    }
    const router = await openPages(() => {
      page = injectParam('page', schema.page)
      inject(DestroyRef).onDestroy(onDestroy)
    })
    await router.navigateByUrl('/second?page=7')
    await params.flush()
    expect([seen, page(), address()]).toEqual([2, 2, '/second?page=7'])
  })

  it('keeps its values while a reuse strategy hides it, and takes those of the URL that it returns to', async () => {
    let page
    const keeping = { provide: RouteReuseStrategy, useValue: new KeepPages() }
    const router = await openPages(() => void (page ??= injectParam('page', schema.page)), undefined, [keeping])
    await router.navigateByUrl('/second?page=7')
    page.set(3)
    expect([page(), params('page').getValue()]).toEqual([2, '7'])
    await router.navigateByUrl('/first?page=5')
    expect(page()).toBe(5)
    page.set(6)
    await arrivesAt('/first?page=6')
  })

  it("agrees with a service's signal while it is being made", async () => {
    let seen
    const router = await openPages(undefined, () => void (seen = [injectParam('page', schema.page)(), shared()]))
    const shared = inApp(() => injectParam('page', schema.page))
    expect(shared()).toBe(2)
    await router.navigateByUrl('/second?page=7')
    expect(seen).toEqual([7, 7])
  })
})
