import userEvent from '@testing-library/user-event'
import { array, boolean, date, dateTime, integer, list, localDate, object, parseQuery, string } from 'liveparams'
import { bindForm } from 'liveparams/form'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { inMemory } from '../support/stores.ts'

const user = userEvent.setup()
let unbind
afterEach(() => unbind?.())

function bound(html: string, schema, url = '/', options?) {
  document.body.innerHTML = `<form id="form">${html}</form><input form="form" name="outside">`
  const form = document.querySelector('form')
  const { params, source } = inMemory(url)
  unbind = bindForm(form, params(schema), options)
  return { form, source, params, controls: [...form.querySelectorAll('input, select, textarea')] }
}

const boxes = (type, name, values) =>
  values.map(value => `<input type="${type}" name="${name}" value="${value}">`).join('')
const select = (attributes, values) =>
  `<select ${attributes}>${values.map(value => `<option value="${value}">${value}</option>`).join('')}</select>`
const ticked = controls => controls.filter(({ checked }) => checked).map(({ value }) => value)

describe('bindForm', () => {
  it.each([
    ['<input name="p">', string(), 'p=a%20b', 'a b'],
    ['<textarea name="p"></textarea>', string(), 'p=a%0Ab', 'a\nb'],
    ['<input name="p" type="number">', integer({ default: 20 }), '', '20'],
    ['<input name="p" type="range">', integer(), 'p=7', '7'],
    ['<input name="p" type="date">', date(), 'p=2026-5-1', '2026-05-01'],
    ['<input name="p" type="date">', localDate(), 'p=2026-05-01', '2026-05-01'],
    ['<input name="p" type="datetime-local">', dateTime(), 'p=2026-05-01T08:30Z', '2026-05-01T08:30'],
    ['<input name="p">', list(integer()), 'p=1,2', '1,2'],
    ['<input name="old">', string({ name: 'new', aliases: ['old'] }), 'new=a', 'a'],
    [select('name="p"', ['', 'a', 'b']), string({ enum: ['a', 'b'] }), 'p=B', 'b'],
    [select('name="p"', ['1', '', '0']), boolean(), 'p=false', '0'],
    [select('name="p"', ['1', '', '0']), boolean(), '', ''],
  ])('fills %s', (html, p, query, text) => {
    expect(bound(html, { p }, `/?${query}`).controls[0].value).toBe(text)
  })

  it.each([
    [boolean(), ['/?on=true', '/']],
    [boolean({ default: true }), ['/?on=false', '/']],
  ])('takes one checkbox for a boolean, also after a hidden field', async (on, urls) => {
    const { controls, source } = bound(
      '<input type="hidden" name="on" value="0"><input type="checkbox" name="on" value="x">',
      { on },
    )
    for (const url of urls) {
      await user.click(controls[1])
      expect([source.url, controls[0].value]).toEqual([url, '0'])
    }
  })

  it.each([
    [list(string()), '/?tags=a,c', '/'],
    [array(string()), '/?tags=a&tags=c', '/'],
    [list(string(), { default: ['b'] }), '/?tags=a,c', '/?tags='],
  ])('takes several checkboxes for a list, as a plain GET would send them', async (tags, both, none) => {
    const { controls, source, form } = bound(boxes('checkbox', 'tags', ['a', 'b', 'c']), { tags }, '/?tags=c')
    await user.click(controls[0])
    expect([source.url, parseQuery({ tags }, new FormData(form)).values]).toEqual([both, { tags: ['a', 'c'] }])
    for (const index of [0, 2]) await user.click(controls[index])
    expect([source.url, ticked(controls)]).toEqual([none, []])
    source.back()
    expect(ticked(controls)).toEqual(['c'])
  })

  it("takes a choice that holds the list's separator for one item", async () => {
    const { controls, params } = bound(boxes('checkbox', 'city', ['Paris, TX', 'Rome']), { city: list(string()) })
    await user.click(controls[0])
    expect([params('city', list(string())).getValue(), ticked(controls)]).toEqual([['Paris, TX'], ['Paris, TX']])
  })

  it("keeps an object's properties that have no control", async () => {
    const price = object({ min: integer(), unit: string() }, { style: 'brackets' })
    const { controls, source } = bound('<input name="price[min]">', { price }, '/?price[min]=1&price[unit]=eur')
    await user.type(controls[0], '5')
    expect(source.url).toBe('/?price[min]=15&price[unit]=eur')
    await user.clear(controls[0])
    expect(source.url).toBe('/?price[unit]=eur')
  })

  it('takes radios and a multiple select', async () => {
    const html = boxes('radio', 'size', [1, 2]) + select('name="tags" multiple', ['a', 'b'])
    const { controls, source } = bound(html, { size: integer({ default: 1 }), tags: list(string()) })
    expect(ticked(controls)).toEqual(['1'])
    await user.click(controls[1])
    await user.selectOptions(controls[2], ['a', 'b'])
    expect(source.url).toBe('/?size=2&tags=a,b')
  })

  it.each([
    [['price[min]', 'price[max]'], { style: 'brackets' }, 'price[min]=1&price[max]=9'],
    [['min', 'max'], {}, 'min=1&max=9'],
  ])("takes a control for each of an object's keys: %s", async (names, options, query) => {
    const price = object({ min: integer(), max: integer() }, options)
    const { controls, source } = bound(
      names.map(name => `<input name="${name}">`).join(''),
      { price },
      `/?${names[0]}=1`,
    )
    await user.type(controls[1], '9')
    expect([controls[0].value, source.url]).toEqual(['1', `/?${query}`])
  })

  it('takes controls that are added later, and one that stands outside it', async () => {
    const { form, source } = bound('', { late: string(), outside: string() }, '/?late=a')
    form.innerHTML = '<p><input name="late"></p>'
    const late = form.querySelector('input')
    await vi.waitFor(() => expect(late.value).toBe('a'))
    await user.type(late, 'b')
    await user.type(document.querySelector('[form]'), 'c')
    expect(source.url).toBe('/?late=ab&outside=c')
  })

  it("loses no key to the page's own listener, which changes the form and another param first", async () => {
    const { form, controls, source, params } = bound('<input name="q"><output></output>', { q: string(), n: integer() })
    controls[0].addEventListener('input', ({ target }) => {
      form.querySelector('output').textContent = target.value.length
      params('n', integer()).setValue(target.value.length)
    })
    await user.type(controls[0], 'boot')
    expect(source.url).toBe('/?n=4&q=boot')
  })

  it.each([
    ['p', array(string()), 'p=a%2Cb&p=c'],
    ['p[t]', object({ t: array(string()) }, { style: 'brackets' }), 'p[t][]=a%2Cb&p[t][]=c'],
  ])('keeps the items of an array apart in the one input %s', async (name, p, query) => {
    const { controls, source } = bound(`<input name="${name}">`, { p }, `/?${query}`)
    await user.type(controls[0], 'd')
    expect([controls[0].value, source.url]).toEqual(['a%2Cb,cd', `/?${query}d`])
  })

  it('says that one control cannot hold an object', () => {
    const reportError = vi.fn()
    vi.stubGlobal('reportError', reportError)
    bound('<input name="p">', { p: object({ a: integer() }, { explode: false }) })
    vi.unstubAllGlobals()
    expect(reportError.mock.calls[0][0].message).toMatch(/control p stands for an object/)
  })

  it.each([
    [['r[x]', 'r[y]'], { style: 'deepObject' }],
    [['x', 'y'], {}],
  ])('blames the control that is wrong, and not the last one edited: %s', async (names, options) => {
    const r = object({ x: integer(), y: integer() }, options)
    const { controls } = bound(names.map(name => `<input name="${name}">`).join(''), { r })
    await user.type(controls[0], 'x')
    await user.type(controls[1], '2')
    expect(controls.map(control => control.validationMessage)).toEqual(['Expected an integer', ''])
  })

  it('shows an issue through validity, for a choice too', async () => {
    const tags = array(string(), { maxItems: 1 })
    const { controls, source, form } = bound(boxes('checkbox', 'tags', ['a', 'b']), { tags }, '/?tags=a')
    await user.click(controls[1])
    expect([source.url, form.checkValidity(), controls[1].validationMessage]).toEqual([
      '/?tags=a',
      false,
      expect.stringMatching(/^Expected at most 1/),
    ])
    await user.click(controls[0])
    expect([source.url, form.checkValidity()]).toEqual(['/?tags=b', true])
  })

  it('clears the group, and refused text, on reset', async () => {
    const schema = { q: string(), size: integer({ default: 20 }) }
    const { form, controls, source } = bound(
      '<input name="q" value="html"><input name="size"><button type="reset"></button>',
      schema,
      '/?q=a&x=1',
    )
    await user.type(controls[1], 'x')
    await user.click(form.querySelector('button'))
    expect([source.url, controls.map(({ value }) => value), form.checkValidity()]).toEqual(['/?x=1', ['', '20'], true])
  })

  it("sends what is pending, and its button's value, on submit, and loads no page", async () => {
    const schema = { q: string(), view: string() }
    const { form, controls, source } = bound('<input name="q"><button name="view" value="map"></button>', schema, '/', {
      debounce: 60_000,
    })
    const submits = []
    document.addEventListener('submit', event => submits.push(event.defaultPrevented), { once: true })
    await user.type(controls[0], 'oak')
    expect(source.url).toBe('/')
    await user.click(form.querySelector('button'))
    expect([source.url, source.length, submits]).toEqual(['/?q=oak&view=map', 2, [true]])
  })

  it.each([
    [{ action: '/list/' }, '', true, '/list?view=map'],
    [{ action: '#results', method: 'GET' }, '', true, '/list?view=map'],
    [{ method: 'post' }, 'formmethod="get"', true, '/list?view=map'],
    [{ method: 'dialog' }, '', false, '/list?view=map'],
    [{ action: '/search' }, '', false, '/list'],
    [{ method: 'post' }, '', false, '/list'],
    [{}, 'formaction="/export"', false, '/list'],
    [{}, 'formmethod="post"', false, '/list'],
    [{}, 'formtarget="_blank"', false, '/list'],
  ])('takes over only a GET to its own page: a form with %o, a button with "%s"', (attributes, own, isTaken, url) => {
    const html = `<input name="action"><button name="view" value="map" ${own}></button>`
    const { form, source } = bound(html, { view: string() }, '/list')
    for (const [name, value] of Object.entries(attributes)) form.setAttribute(name, value)
    const event = Object.assign(new Event('submit', { cancelable: true }), { submitter: form.querySelector('button') })
    form.dispatchEvent(event)
    expect([event.defaultPrevented, source.url]).toEqual([isTaken, url])
  })

  it('lets go both ways when it is unbound', async () => {
    const { controls, source } = bound('<input name="q">', { q: string() })
    unbind()
    await user.type(controls[0], 'a')
    expect(source.url).toBe('/')
    source.navigate('?q=b')
    expect(controls[0].value).toBe('a')
  })
})
