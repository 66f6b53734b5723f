import { act, cleanup, render, renderHook, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { integer, memorySource, params, string } from 'liveparams'
import { useParam, useParamField } from 'liveparams/react'
import { useParam as useVueParam } from 'liveparams/vue'
import { useEffect } from 'react'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { createApp, nextTick, onMounted, watch } from 'vue'
import { nextRun } from '../support/stores.ts'

let source
let user

function startAt(url: string) {
  source = memorySource(url)
  params.configure({ source })
}

/** The URL of each entry, as Back finds them. */
function entries() {
  const urls = [source.url]
  for (let left = source.length; left > 1; left--) {
    act(source.back)
    urls.unshift(source.url)
  }
  return urls
}

beforeEach(() => {
  startAt('/')
  user = userEvent.setup()
})
afterEach(() => {
  cleanup()
  params.dispose()
  vi.useRealTimers()
})

function Search({ options = {} }) {
  const [q, setQ] = useParam('q', string({ default: '' }), options)
  const [page, setPage] = useParam('page', integer({ default: 1 }))
  const size = useParamField('size', integer({ default: 20, minimum: 10 }))
  return (
    <>
      <input aria-label="q" value={q} onChange={event => setQ(event.target.value)} />
      <input aria-label="size" {...size.props} />
      <button onClick={() => setPage(page + 1)}>Next</button>
      <div role="slider" onPointerMove={event => event.buttons && setPage(event.clientX)} />
    </>
  )
}

describe('a component test with user-event sees the entries of a browser', () => {
  it('one for a word, one for a number, and one for each click', async () => {
    render(<Search />)
    await user.type(screen.getByLabelText('q'), 'boots')
    await user.type(screen.getByLabelText('size'), '{Backspace}{Backspace}35')
    await user.click(screen.getByRole('button'))
    await user.click(screen.getByRole('button'))
    expect(entries()).toEqual([
      '/',
      '/?q=boots',
      '/?q=boots&size=35',
      '/?q=boots&size=35&page=2',
      '/?q=boots&size=35&page=3',
    ])
  })

  it('a new one after Enter', async () => {
    render(<Search />)
    await user.type(screen.getByLabelText('q'), 'red{Enter} boots')
    expect(entries()).toEqual(['/', '/?q=red', '/?q=red%20boots'])
  })

  it('one for each drag', async () => {
    render(<Search />)
    const target = screen.getByRole('slider')
    for (const path of [
      [2, 3, 4],
      [5, 6],
    ]) {
      const moves = path.map(clientX => ({ target, coords: { clientX } }))
      await user.pointer([{ keys: '[MouseLeft>]', target }, ...moves, '[/MouseLeft]'])
    }
    expect(entries()).toEqual(['/', '/?page=4', '/?page=6'])
  })

  it.each([
    ['push', ['/', '/?q=a', '/?q=ab']],
    ['replace', ['/?q=ab']],
  ])("what '%s' asks for, where it is given", async (updateMode, expected) => {
    render(<Search options={{ updateMode }} />)
    await user.type(screen.getByLabelText('q'), 'ab')
    expect(entries()).toEqual(expected)
  })

  it('one for each pause under a debounce, with the reactions to its keys', async () => {
    startAt('/?page=3')
    render(<Search options={{ debounce: 60_000 }} />)
    const stop = params('q').onChange(() => params('page').remove())
    for (const word of ['red', 'dish']) {
      await user.type(screen.getByLabelText('q'), word)
      await act(params.flush)
    }
    stop()
    expect(entries()).toEqual(['/?page=3', '/?q=red', '/?q=reddish'])
  })
})

describe('a reaction', () => {
  function Tabs({ isOpen = true }) {
    const [tab, setTab] = useParam('tab')
    useEffect(() => {
      if (isOpen && !tab) setTab('first')
    }, [isOpen, tab, setTab])
    return <button>{tab}</button>
  }

  it('joins the entry that a load or a link made', () => {
    render(<Tabs />)
    act(() => source.navigate('/other'))
    expect(entries()).toEqual(['/?tab=first', '/other?tab=first'])
  })

  it('pushes if the person has acted since, and does not push again after Back', async () => {
    const { rerender } = render(<Tabs isOpen={false} />)
    await user.click(screen.getByRole('button'))
    rerender(<Tabs />)
    expect(source.length).toBe(2)
    act(source.back)
    source.forward()
    expect([source.length, entries()]).toEqual([2, ['/?tab=first', '/?tab=first']])
  })

  it('is also an effect that writes through params', () => {
    renderHook(() => {
      useParam('tab')
      useEffect(() => void params('tab').setValue('first'), [])
    })
    expect(entries()).toEqual(['/?tab=first'])
  })

  it('is not a test that calls a setter right after rendering', () => {
    const { result } = renderHook(() => useParam('q'))
    act(() => void result.current[1]('a'))
    expect(entries()).toEqual(['/', '/?q=a'])
  })

  it("is Vue's setup, lifecycle hooks and watchers, but not a script's change in place", async () => {
    let a
    function setup() {
      const [b, c] = [useVueParam('b'), useVueParam('c')]
      a = useVueParam('a')
      a.value = '1'
      onMounted(() => (b.value = '1'))
      watch(a, () => (c.value = a.value))
      return () => null
    }
    const app = createApp({ setup })
    app.mount(document.createElement('div'))
    await nextTick()
    a.value = '2'
    await nextTick()
    app.unmount()
    expect(entries()).toEqual(['/?a=1&b=1', '/?a=2&b=1&c=2'])
  })
})

describe("a script's write", () => {
  it('pushes each time, with a component on screen too', async () => {
    render(<Search />)
    for (const q of ['a', 'b']) await act(() => params('q').setValue(q))
    expect(entries()).toEqual(['/', '/?q=a', '/?q=b'])
  })

  it.each([
    ['replaces if it would only undo the Back before it', 'a', undefined, ['/?q=a', '/?q=a']],
    ['pushes if it leads elsewhere', 'b', undefined, ['/', '/?q=b']],
    ['pushes if it is told to', 'a', 'push', ['/', '/?q=a']],
  ])('%s', async (_, q, updateMode, expected) => {
    await params('q').setValue('a')
    source.back()
    await params('q').setValue(q, { updateMode })
    source.forward()
    expect(entries()).toEqual(expected)
  })

  it('pushes the address that a link left', async () => {
    await params('q').setValue('a')
    source.navigate('/')
    await nextRun()
    await params('q').setValue('a')
    expect(source.length).toBe(4)
  })

  it('does not trap Back in several writes either', async () => {
    const fill = () => Promise.all([params('a').setValue('1'), params('b').setValue('1')])
    await fill()
    source.back()
    await fill()
    source.back()
    expect(source.url).toBe('/?a=1&b=1')
  })
})
