import { onDestroy } from 'svelte'
import { codecOf, createEditor, refuseCompound, textFor, type Draft, type FieldWith } from '../../src/for-bindings.js'
import { paramHandle, type Codec, type HandleOptions } from '../../src/index.js'
import { createBox } from './box.js'
import { connect } from './connection.js'
import { isInComponent } from './context.js'
import type { CodecSlip, KeySlip } from './slips.js'

/** One param, as a person types it. It is reactive. */
export interface ParamField<T> extends FieldWith<T, Readonly<Record<'oninput' | 'onblur', (event: Event) => void>>> {
  /** What the field shows. It can be assigned, so it fits `bind:value`. */
  text: string
}

/**
 * A param behind a text field. The text is the person's while they edit: what the codec accepts is written, and what it
 * refuses stays in the field and gives an `issue`.
 *
 * @example const size = useParamField('size', integer({ minimum: 10 })) // <input {...size.props} />
 */
export function useParamField<T = string | undefined, Key = string, Given = undefined>(
  key: string | KeySlip<Key>,
  codec?: Codec<T> | CodecSlip<Given>,
  options?: HandleOptions,
): ParamField<NoInfer<T>> {
  return createField(key as string, codec as Codec<T>, options)
}

function createField<T>(key: string, codec?: Codec<T>, options?: HandleOptions): ParamField<T> {
  const connectWith = (more?: HandleOptions) =>
    connect<T>(provided => paramHandle(key, codec, { ...options, ...provided, ...more }))
  const value = connectWith().follow(value => value)
  // The text follows pending writes, even where the value is to wait for the URL.
  const connection = connectWith({ settled: false })
  const definition = codecOf({ key, handle: connection.handle() })
  refuseCompound(key, definition)
  const written = connection.follow(value => textFor(definition, value))

  const draft = createBox<Draft>()
  const editor = createEditor(draft.set)
  if (isInComponent()) onDestroy(editor.clear)

  /** On `type="number"`, `bind:value` gives a number or `null`. Unless it gets that back, it wipes `1.0` and `-`. */
  let given: unknown

  function edit(text: unknown, control?: Element) {
    given = text
    connection.write(handle => editor.edit({ handle, key }, String(text ?? ''), control))
  }

  const shownText = () => draft.get()?.text ?? written()
  const oninput = ({ target }: Event) => edit((target as HTMLInputElement).value, target as Element)

  return {
    get value() {
      return value()
    },
    get text() {
      return draft.get() ? (given as string) : written()
    },
    set text(text) {
      edit(text)
    },
    setText: text => edit(text),
    get issue() {
      return draft.get()?.issue
    },
    get props() {
      const name = definition.options.name ?? key
      return { name, value: shownText(), 'aria-invalid': !!draft.get()?.issue, oninput, onblur: editor.leave }
    },
  }
}
