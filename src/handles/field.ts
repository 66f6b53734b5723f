// A field holds text on its way to a value. React, Vue and forms all edit through this.
import { definitionOf, type CodecDefinition } from '../codecs/codec.js'
import { ParamError, type Issue } from '../codecs/problems.js'
import { warnOnce } from '../codecs/unknown-options.js'
import type { WriteOptions } from '../store/options.js'
import { describeHandle } from './describe.js'
import { fitsOneField, forPerson, readText, type Entry } from './field-text.js'
import { originOf } from './origin.js'
import { readParam } from './reading.js'
import type { Handle } from './types.js'

declare const process: { env: { NODE_ENV?: string } }

/** The person's own text, which is shown in place of the value's. */
export interface Draft {
  readonly key: string
  readonly text: string
  /** Set if the codec refuses the text. The URL then keeps its last value. */
  readonly issue?: Issue
}

/** One param of a handle, as a field edits it. */
export interface FieldTarget {
  readonly handle: Handle<unknown, never>
  /** Its key in the schema. */
  readonly key: string
  readonly options?: WriteOptions
}

export interface Editor {
  /** Writes what the person has entered, if the codec accepts it. `control` is the element that they edit. */
  edit(target: FieldTarget, text: string, control?: Element | null, entry?: Entry): void
  /** The field was left. Accepted text gives way to the value's own, and an empty field to the default. */
  leave(event?: Pick<Event, 'isTrusted' | 'target'>): void
  /** Forgets the draft. */
  clear(): void
}

export const codecOf = ({ handle, key }: FieldTarget): CodecDefinition =>
  definitionOf(describeHandle(handle).schema[key]!, key)

export function refuseCompound(key: string, codec: CodecDefinition): void {
  if (!fitsOneField(codec)) throw new TypeError(`A field holds one text, so ${key} cannot be an object; use json()`)
}

/** A number or date input says that it is empty while it holds such text as `-` or `1e`. */
function entryOf(target: FieldTarget, text: string, control?: Element | null): Entry {
  const { validity, type } = (control ?? {}) as Partial<HTMLInputElement>
  if (!text && validity?.badInput)
    return { problem: `: expected a complete ${type === 'number' ? type : 'date or time'}` }
  return readText(codecOf(target), text)
}

/** Gives the problem with a value that reads well and still cannot be written. */
function write({ handle, key, options }: FieldTarget, value: unknown): string | undefined {
  const isGroup = originOf(handle).key === undefined
  try {
    void handle.setValue((isGroup ? { [key]: value } : value) as never, options)
  } catch (error) {
    if (!(error instanceof ParamError)) throw error
    return error.message
  }
}

/** Calls back when anything changes or removes the param, on Back and Forward, and on a new route. */
function onOutsideChange({ handle, key }: FieldTarget, callback: () => void): () => void {
  const { store, shape } = originOf(handle)
  const param = shape.params.find(each => each.key === key)!
  let reading = readParam(param, store.view())
  const { entry, route } = store.place()
  const { lastRemoved } = store
  const textNow = () => reading.text ?? reading.raw
  const written = textNow()

  function hasChanged() {
    reading = readParam(param, store.view(), reading)
    const place = store.place()
    const hasMoved = place.route !== route || (place.traversed && place.entry !== entry)
    const isRemoved = store.lastRemoved !== lastRemoved && store.lastRemoved?.some(({ keys }) => keys.some(param.owns))
    return !!(hasMoved || isRemoved || textNow() !== written)
  }
  return store.subscribers.add([], hasChanged, callback)
}

/** A checkbox has one text, ticked or not. `bindForm` reads its boxes itself, and gives an entry. */
function warnOfCheckbox({ key }: FieldTarget, control?: Element | null): void {
  try {
    if (process.env.NODE_ENV !== 'production' && (control as HTMLInputElement | undefined)?.type === 'checkbox') {
      warnOnce(
        `the field for "${key}" is on a checkbox, but a field edits text. Use useParam (in Angular, injectParam) ` +
          'with boolean(), and bind it to whether the box is checked.',
      )
    }
  } catch {
    // A page with no bundler has no `process`.
  }
}

/** `show` is called with each new draft, and with none when the field is to show the param's value. */
export function createEditor(show: (draft: Draft | undefined) => void): Editor {
  let editing: { readonly draft: Draft; stop(): void } | undefined

  function clear() {
    if (!editing) return
    editing.stop()
    editing = undefined
    show(undefined)
  }

  function leave(event?: Pick<Event, 'isTrusted' | 'target'>) {
    // When the person turns to another window, the field gets a blur and keeps the focus.
    const keepsFocus = event?.isTrusted && event.target === document.activeElement
    if (!keepsFocus && !editing?.draft.issue) clear()
  }

  function edit(target: FieldTarget, text: string, given?: Element | null, read?: Entry) {
    // Only of an element that is named: a checkbox may well have the focus while its handler calls `setText`.
    if (!read) warnOfCheckbox(target, given)
    const control = given === undefined ? focusedElement() : given
    const entry = read ?? entryOf(target, text, control)
    editing?.stop()
    const problem = entry.problem ?? write(target, entry.value)
    const { key } = target
    const draft = { key, text, issue: problem === undefined ? undefined : { key, message: forPerson(problem) } }
    const unsubscribe = onOutsideChange(target, clear)
    // Listened for here, since `v-model` and a component's own `onChange` say nothing of leaving.
    control?.addEventListener('blur', leave)
    function stop() {
      unsubscribe()
      control?.removeEventListener('blur', leave)
    }
    editing = { draft, stop }
    show(draft)
  }

  return { edit, leave, clear }
}

function focusedElement(): Element | null {
  let focused = globalThis.document?.activeElement ?? null
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
  return focused
}
