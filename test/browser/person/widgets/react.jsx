import { ParamsProvider, useParam, useParamField } from 'liveparams/react'
import { useEffect, useRef } from 'react'
import { createRoot } from 'react-dom/client'
import { fields, plain, typeOf, watched } from './schema.js'

function Field({ name }) {
  const field = useParamField(name, fields[name])
  return <input id={name} type={typeOf(name)} title={field.issue?.message} {...field.props} />
}

/** A child that corrects its parent's value, as a number input with a limit does. */
function Clamp({ value, onChange }) {
  useEffect(() => {
    if (value > 100) onChange(100)
  }, [value, onChange])
}

function Widget({ fills }) {
  const [text, setText] = useParam('text', plain.text)
  const [level, setLevel] = useParam('level', plain.level)
  const [view, setView] = useParam('view', watched.view)
  const [volume, setVolume] = useParam('volume', watched.volume)
  const [, setSheet] = useParam('sheet', watched.sheet)
  const lastText = useRef(text)

  useEffect(() => {
    if (fills && !view) setView('first')
  }, [fills, view, setView])
  useEffect(() => {
    if (text && text !== lastText.current) setSheet(1)
    lastText.current = text
  }, [text, setSheet])

  return (
    <>
      <input id="text" value={text} onChange={event => setText(event.target.value)} />
      <input id="level" type="range" value={level} onChange={event => setLevel(event.target.valueAsNumber)} />
      {Object.keys(fields).map(name => (
        <Field key={name} name={name} />
      ))}
      <Clamp value={volume} onChange={setVolume} />
    </>
  )
}

export function mountReact(element, store, options) {
  createRoot(element).render(
    <ParamsProvider store={store}>
      <Widget {...options} />
    </ParamsProvider>,
  )
}
