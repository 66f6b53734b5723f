import { array, integer, params, string } from 'liveparams'
import { ParamsProvider, useParam, useParamGroup } from 'liveparams/react'
import * as React from 'react'

const { StrictMode, memo, startTransition, useEffect, useState } = React

/** What each case's component committed, in order. */
export const commits = []

function work(milliseconds) {
  for (const end = performance.now() + milliseconds; performance.now() < end;);
}

function useLogged(key, codec) {
  const [value, setValue] = useParam(key, codec)
  useEffect(() => void commits.push(value), [value])
  return [value, setValue]
}

function Caret({ name = 'q' }) {
  const [q, setQ] = useParam(name, string({ default: '' }), { debounce: 50 })
  return <input value={q} onChange={event => setQ(event.target.value)} />
}

/** Types as soon as it is committed, which is before React has run that commit's effects. */
function Typist() {
  React.useLayoutEffect(() => {
    // A slow commit makes React leave the effects to a later task.
    work(20)
    queueMicrotask(() => {
      document.querySelector('input').focus()
      for (const key of 'abc') document.execCommand('insertText', false, key)
    })
  }, [])
  return null
}

/** Commits each scene in a transition, and types with the last. */
const typingAfter = (...scenes) =>
  function Scenes() {
    const [step, setStep] = useState(0)
    const last = step === scenes.length - 1
    useEffect(() => void (last || startTransition(() => setStep(step + 1))), [step, last])
    return (
      <>
        {scenes[step]}
        {last && <Typist />}
      </>
    )
  }

const fieldIn = mode => React.Activity && <React.Activity mode={mode} children={<Caret />} />

function Search() {
  const [{ q }, setSearch] = useParamGroup(
    { q: string({ default: '' }), p: integer({ default: 1 }) },
    { debounce: 300 },
  )
  return <input value={q} onChange={event => setSearch({ q: event.target.value, p: 1 })} />
}

function Page() {
  const [page] = useLogged('p', integer({ default: 1 }))
  const [tags] = useParam('tag', array(string(), { default: [] }))
  return <output>{`${page}:${tags}`}</output>
}

function Slow({ n }) {
  const [value] = useParam('n', integer({ default: 0 }))
  work(2)
  return <i data-turn={n}>{value}</i>
}

function Transition() {
  const [n, setN] = useLogged('n', integer({ default: 0 }))
  const [turn, setTurn] = useState(0)
  React.useLayoutEffect(() => {
    const shown = new Set([...document.querySelectorAll('i, output')].map(element => element.textContent))
    if (shown.size > 1) commits.push('torn')
  })
  const step = () =>
    startTransition(() => {
      setTurn(turn => turn + 1)
      setN(n => n + 1)
      // This one comes while React is halfway through the slow children.
      setTimeout(() => setN(n => n + 1), 10)
    })
  return (
    <button onClick={step}>
      <output>{n}</output>
      {Array.from({ length: 20 }, (_, key) => (
        <Slow key={key} n={turn} />
      ))}
    </button>
  )
}

const MemoizedPage = memo(Page)

function Hiding() {
  const [shown, setShown] = useState(true)
  return (
    <>
      <button onClick={() => setShown(!shown)}>{shown ? 'hide' : 'show'}</button>
      <React.Activity mode={shown ? 'visible' : 'hidden'}>
        <MemoizedPage />
      </React.Activity>
    </>
  )
}

const cases = {
  caret: Caret,
  search: Search,
  page: Page,
  transition: Transition,
  hiding: Hiding,
  mounted: typingAfter(<Caret />),
  rekeyed: typingAfter(<Caret name="other" />, <Caret />),
  revealed: typingAfter(fieldIn('visible'), fieldIn('hidden'), fieldIn('visible')),
}

/** The path names the case and its flags, as in `/page/hydrate/store`. */
export function app(path, store = params) {
  const [, name, ...flags] = path.split('/')
  const Case = cases[name]
  const tree = flags.includes('store') ? <ParamsProvider store={store} children={<Case />} /> : <Case />
  return flags.includes('strict') ? <StrictMode>{tree}</StrictMode> : tree
}
