import { useEffect, useInsertionEffect, useState } from 'react'
import {
  codecOf,
  createEditor,
  originOf,
  refuseCompound,
  textFor,
  type Draft,
  type Expected,
  type FieldWith,
  type IfText,
} from '../../src/for-bindings.js'
import { paramHandle, type BindingOptions, type Codec, type Handle, type HandleOptions } from '../../src/index.js'
import { useHandle } from './use-handle.js'

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

interface Handlers {
  readonly onChange: (event: { target: { value: string } }) => void
  readonly onInput: (event: { target: EventTarget }) => void
  readonly onBlur: (event: { target: EventTarget; isTrusted: boolean }) => void
}

/** One param, as a person types it. */
export type ParamField<T> = FieldWith<T, Handlers>

/** Makes the functions of one field, which edit whatever its last commit declared. */
function createControls(show: (draft: Draft | undefined) => void) {
  const editor = createEditor(show)
  let committed: { readonly key: string; readonly handle: Handle<unknown> } | undefined

  function edit(text: string, control?: unknown) {
    // A component may pass an event of its own making, with no element in it.
    const element = (control as Element | undefined)?.nodeType ? (control as Element) : undefined
    if (committed) editor.edit(committed, text, element)
  }

  return {
    commit(target: typeof committed) {
      committed = target
    },
    clear: editor.clear,
    setText: (text: string) => edit(text),
    onChange: ({ target }: { target: { value: string } }) => edit(target.value, target),
    /** React sees no change between `-`, `1e` and nothing, which a number input all gives as empty. */
    onInput({ target }: { target: EventTarget }) {
      if ((target as Control).value === '') edit('', target)
    },
    onBlur: editor.leave,
  }
}

/**
 * A param behind a text field. The text is the person's while they edit: what the codec accepts is written, and what it
 * refuses stays in the field and gives an `issue`.
 *
 * @example const size = useParamField('size', integer({ minimum: 10 })) // <input {...size.props} />
 */
export function useParamField<T = string | undefined>(
  key: string,
  codec: Codec<T> | IfText<T> | Expected<'a codec that has been called, such as integer({ default: 1 })'>,
  options?: HandleOptions,
): ParamField<T>
export function useParamField(key: string): ParamField<string | undefined>
export function useParamField(key: string, codec?: unknown, options?: HandleOptions): ParamField<unknown> {
  const declare = (all: BindingOptions) => paramHandle(key, codec as Codec<unknown>, all)
  const { value, handle } = useHandle(declare, options)
  // The text follows pending writes, even where the value is to wait for the URL. Otherwise one handle serves both.
  const written = useHandle(
    all => declare({ ...all, reuse: all.reuse ?? handle }),
    options?.settled ? undefined : options,
  ).value
  const { store } = originOf(handle)
  const target = { key, handle }
  const definition = codecOf(target)
  refuseCompound(key, definition)

  const [lastDraft, setDraft] = useState<Draft>()
  const [{ commit, clear, setText, ...handlers }] = useState(() => createControls(setDraft))
  useInsertionEffect(() => {
    commit(target)
    return () => commit(undefined)
  })
  useEffect(() => clear, [clear, key, store])

  const draft = lastDraft?.key === key ? lastDraft : undefined
  const text = draft?.text ?? textFor(definition, written)
  const props = { name: definition.options.name ?? key, value: text, 'aria-invalid': !!draft?.issue, ...handlers }
  return { value, text, setText, issue: draft?.issue, props }
}
