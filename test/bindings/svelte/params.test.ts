import { memorySource, params } from 'liveparams'
import { useParam } from 'liveparams/svelte'
import { tick } from 'svelte'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { open } from './components.ts'

async function enter(control, value, type = 'input') {
  control.value = value
  control.dispatchEvent(new Event(type, { bubbles: true }))
  await tick()
  await tick()
}

describe('useParam', () => {
  it('fits bind:value, in both directions', async () => {
    const { find, source } = await open(
      '/?q=hat&page=3',
      `const q = useParam('q', string({ default: '', resets: ['page'] }))`,
      '<input bind:value={q.current} />',
    )
    await enter(find('input'), 'cap')
    expect(source.url).toBe('/?q=cap')
    source.back()
    await tick()
    expect(find('input').value).toBe('hat')
  })

  it('takes a numeral for its number, and an empty text for "not set"', async () => {
    const { find, source, instance } = await open(
      '/',
      `export const size = useParam('size', integer())`,
      '<input bind:value={size.current} />',
    )
    await enter(find('input'), '50')
    expect([source.url, instance.size.current]).toEqual(['/?size=50', 50])
    await enter(find('input'), '')
    expect([source.url, instance.size.current]).toEqual(['/', undefined])
  })

  it('keeps its value when the codec refuses one, and names the field', async () => {
    const { source, instance } = await open('/?n=20', `export const n = useParam('n', integer({ minimum: 10 }))`)
    expect(() => (instance.n.current = 3)).toThrow(/at least 10.*useParamField/)
    expect([source.url, instance.n.current]).toEqual(['/?n=20', 20])
  })

  it('keeps a $derived right, also one that only handlers read', async () => {
    const { source, instance } = await open(
      '/?n=2',
      `export const n = useParam('n', integer())
       const double = $derived(n.current * 2)
       export const read = () => double`,
    )
    expect(instance.read()).toBe(4)
    await tick()
    instance.n.current++
    expect(instance.read()).toBe(6)
    await tick()
    source.navigate('?n=5')
    expect(instance.read()).toBe(10)
  })

  it('follows a changing declaration inside $derived', async () => {
    const { target, source, instance } = await open(
      '/',
      `let preferred = $state(20)
       const size = $derived(useParam('size', integer({ default: preferred })))
       export const prefer = value => (preferred = value)
       export const set = value => (size.current = value)`,
      '{size.current}',
    )
    instance.prefer(50)
    await tick()
    expect(target.textContent).toBe('50')
    instance.set(20)
    await tick()
    expect([target.textContent, source.url]).toEqual(['20', '/?size=20'])
  })

  it('does not wake an effect that only writes', async () => {
    const { source } = await open('/', `const n = useParam('n', integer()); $effect(() => { n.current = 1 })`)
    source.navigate('?n=2')
    await tick()
    expect(source.url).toBe('/?n=2')
  })

  it('works in a module, on the default store', async () => {
    const source = memorySource('/?q=hat')
    params.configure({ source })
    onTestFinished(() => params.configure({ source: undefined }))
    const q = useParam('q')
    const { target } = await open('/', '', '{props.q.current}', { q })
    q.current += 's'
    await tick()
    expect([target.textContent, source.url]).toEqual(['hats', '/?q=hats'])
  })
})

describe('a component that is gone', () => {
  const SCRIPT = `
    export const q = useParam('q')
    $effect(() => {
      void q.current
      return () => {
        props.log(q.current)
        q.current = null
      }
    })`

  it('cleans up its param on its own page', async () => {
    const { source, remove } = await open('/a?q=mine', SCRIPT)
    remove()
    expect(source.url).toBe('/a')
  })

  it("neither sees nor changes the next page's", async () => {
    const { source, remove, log, instance } = await open('/a?q=mine', SCRIPT)
    source.navigate('/b?q=theirs')
    remove()
    instance.q.current = 'late'
    expect([log, instance.q.current, source.url]).toEqual([['mine'], 'mine', '/b?q=theirs'])
  })
})

describe('useParamGroup', () => {
  const GROUP = `export const filters = useParamGroup({ q: string(), page: integer({ default: 1 }) })`

  it('wakes a reader only for the properties that it reads', async () => {
    const { instance, log } = await open('/?q=a', `${GROUP}; $effect(() => props.log(filters.q))`)
    instance.filters.page++
    await tick()
    instance.filters.q = 'b'
    await tick()
    expect(log).toEqual(['a', 'b'])
  })

  it('removes a param on delete, and keeps the property', async () => {
    const { instance, source } = await open('/?q=a&page=2', GROUP)
    delete instance.filters.page
    expect([source.url, { ...instance.filters }]).toEqual(['/?q=a', { q: 'a', page: 1 }])
  })
})

describe('a change in place', () => {
  const TAGS = `export const tags = useParam('t', array(string(), { explode: false, default: [], uniqueItems: true, maxItems: 3 }))`

  it('is written and shown, and one Back undoes it', async () => {
    const { instance, source, target } = await open('/?t=b', TAGS, '{tags.current.join()}')
    const held = instance.tags.current
    held.push('c')
    held.unshift('a')
    await tick()
    expect([source.url, target.textContent]).toEqual(['/?t=a,b,c', 'a,b,c'])
    expect(instance.tags.current).toBe(held)
    source.back()
    await tick()
    expect(target.textContent).toBe('b')
    held.pop()
    expect(source.url).toBe('/?t=b')
  })

  it('fits bind:value on a part, through a $derived', async () => {
    const { find, source } = await open(
      '/',
      `const filters = useParamGroup({ range: object({ min: integer() }, { default: { min: 0 } }) })
       const range = $derived(filters.range)`,
      '<input type="number" bind:value={range.min} /><p>{range.min}</p>',
    )
    await enter(find('input'), '4')
    await enter(find('input'), '45')
    expect([source.url, find('p').textContent]).toEqual(['/?min=45', '45'])
  })

  it('may pass through a value that the codec refuses', async () => {
    const { instance, source } = await open('/?t=a,b', TAGS)
    const tags = instance.tags.current
    ;[tags[0], tags[1]] = [tags[1], tags[0]]
    expect(source.url).toBe('/?t=b,a')
  })

  it('is undone and logged if it ends on one', async () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => error.mockRestore())
    const { instance, source, target } = await open('/?t=a,b,c', TAGS, '{tags.current.join()}')
    instance.tags.current.push('d')
    await vi.waitFor(() => expect(String(error.mock.calls)).toContain('at most 3'))
    await tick()
    expect([source.url, target.textContent]).toEqual(['/?t=a,b,c', 'a,b,c'])
  })

  it('throws in an effect, which would else try for ever', async () => {
    const script = `${TAGS}; $effect(() => { if (tags.current.length < 4) tags.current.push('d') })`
    await expect(open('/?t=a,b,c', script)).rejects.toThrow('at most 3')
  })

  it('wakes nobody if it changes nothing', async () => {
    const { source } = await open('/?t=b,a', `${TAGS}; $effect(() => { tags.current.sort() })`)
    await tick()
    expect(source.url).toBe('/?t=a,b')
  })

  it("leaves the app's own objects as they are", async () => {
    const sizes = [{ id: 's' }, { id: 'm' }]
    const { instance } = await open(
      '/?size=m',
      `const size = custom({ decode: id => props.sizes.find(size => size.id === id), encode: size => size.id })
       export const chosen = useParam('size', list(size))`,
      '',
      { sizes },
    )
    expect(instance.chosen.current[0]).toBe(sizes[1])
  })
})

describe('useParamField', () => {
  const SIZE = `export const size = useParamField('size', number({ default: 20, minimum: 10 }))`

  it.each(['{...size.props}', 'bind:value={size.text}', 'type="number" bind:value={size.text}'])(
    'keeps refused text, with an issue, in <input %s>',
    async attributes => {
      const { find, source } = await open('/?size=30', SIZE, `<input ${attributes} /><p>{size.issue?.message}</p>`)
      const state = () => [find('input').value, find('p').textContent, source.url]
      await enter(find('input'), '3')
      expect(state()).toEqual(['3', 'Expected at least 10', '/?size=30'])
      await enter(find('input'), '')
      expect(state()).toEqual(['', '', '/'])
      await enter(find('input'), '35.0')
      expect(state()).toEqual(['35.0', '', '/?size=35'])
      source.navigate('?size=50')
      await tick()
      expect(state()).toEqual(['50', '', '/?size=50'])
    },
  )

  it('shows the default once an emptied field is left', async () => {
    const { find } = await open('/?size=30', SIZE, '<input {...size.props} />')
    await enter(find('input'), '')
    await enter(find('input'), '', 'blur')
    expect(find('input').value).toBe('20')
  })
})

it('useParamStatus tells of a pending write and of bad text', async () => {
  const { target, instance } = await open(
    '/?n=x',
    `export const n = useParam('n', integer(), { debounce: 50 })
     const status = useParamStatus('n', integer())`,
    '{status.pending} {status.issues.length}',
  )
  expect(target.textContent).toBe('false 1')
  instance.n.current = 1
  await tick()
  expect(target.textContent).toBe('true 0')
  await expect.poll(() => target.textContent).toBe('false 0')
})

it('useParamHref keeps the other params, as they are now', async () => {
  const { find, source } = await open(
    '/?q=a',
    'const href = useParamHref({ page: integer() })',
    '<a href={href({ page: 2 })}>Next</a>',
  )
  source.navigate('?q=b')
  await tick()
  expect(find('a').getAttribute('href')).toBe('?q=b&page=2')
})
