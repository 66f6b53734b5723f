import { computed, DestroyRef, signal, untracked, type Signal, type WritableSignal } from '@angular/core'
import { codecOf, createEditor, refuseCompound, textFor, type Draft } from '../../src/for-bindings.js'
import { paramHandle, type Codec, type Issue } from '../../src/index.js'
import { current, injectConnection } from './connection.js'
import type { CodecSlip, KeySlip } from './slips.js'
import type { InjectParamOptions, MaybeSignal } from './types.js'
import { writable } from './writable.js'

/** One param, as a person types it. */
export interface ParamField<T> {
  /** The last value that the codec accepted. */
  readonly value: Signal<T>
  /** What the field shows: the person's own text while they edit, else the value's. Setting it never throws. */
  readonly text: WritableSignal<string>
  /** Why the codec refuses the text, in words for the person. */
  readonly issue: Signal<Issue | undefined>
}

/**
 * A param behind a text field. The text is the person's while they edit: what the codec accepts is written, and what it
 * refuses stays in the field and gives an `issue`.
 *
 * @example size = injectParamField('size', integer({ minimum: 10 })) // <input [(ngModel)]="size.text">
 */
export function injectParamField<T = string | undefined, Key = string, Given = undefined>(
  key: MaybeSignal<string> | KeySlip<Key>,
  codec?: MaybeSignal<Codec<T>> | CodecSlip<Given>,
  options?: InjectParamOptions,
): ParamField<NoInfer<T>> {
  const name = () => current(key) as string
  const { injector, handle, value, latest, write } = injectConnection({
    caller: injectParamField,
    parts: [key, codec],
    options,
    declare(more) {
      const declared = paramHandle(name(), current(codec) as Codec<T> | undefined, more)
      refuseCompound(name(), codecOf({ key: name(), handle: declared }))
      return declared
    },
  })
  const target = computed(() => ({ key: name(), handle: handle() }))

  const lastDraft = signal<Draft | undefined>(undefined)
  const editor = createEditor(next => untracked(() => lastDraft.set(next)))
  // A new default or limit leaves the person's text alone, and a new key does not.
  const draft = computed(() => (lastDraft()?.key === name() ? lastDraft() : undefined))
  injector.get(DestroyRef).onDestroy(editor.clear)

  /** On `type="number"`, `ngModel` gives a number or `null`. Unless it gets that back, it retypes `1.0` and wipes `-`. */
  let given = ''

  function edit(text: string) {
    write(() => {
      given = text
      editor.edit(target(), String(text ?? ''))
    })
  }

  const text = computed(() => (draft() ? given : textFor(codecOf(target()), latest())))
  return { value, text: writable(text, edit), issue: computed(() => draft()?.issue) }
}
