import { computed, onScopeDispose, reactive, shallowRef, toValue, watch, type MaybeRefOrGetter } from 'vue'
import {
  codecOf,
  createEditor,
  refuseCompound,
  textFor,
  type Draft,
  type Expected,
  type FieldWith,
  type IfText,
} from '../../src/for-bindings.js'
import { paramHandle, type BindingOptions, type Codec, type HandleOptions } from '../../src/index.js'
import { useConnection } from './connection.js'
import { currentCodec } from './declaration.js'
import { useFollowed } from './followed.js'
import { skippingHydration } from './internals.js'

/** One param, as a person types it. It is reactive. */
export interface ParamField<T> extends FieldWith<T, Readonly<Record<'onInput' | 'onBlur', (event: Event) => void>>> {
  /** What the field shows. It can be assigned, so it fits `v-model`. */
  text: string
}

/**
 * A param behind a text field. The text is the person's while they edit: what the codec accepts is written, and what it
 * refuses stays in the field and gives an `issue`.
 *
 * @example const size = useParamField('size', integer({ minimum: 10 })) // <input v-bind="size.props">
 */
export function useParamField<T = string | undefined>(
  key: MaybeRefOrGetter<string>,
  codec:
    MaybeRefOrGetter<Codec<T>> | IfText<T> | Expected<'a codec that has been called, such as integer({ default: 1 })'>,
  options?: HandleOptions,
): ParamField<T>
export function useParamField(key: MaybeRefOrGetter<string>): ParamField<string | undefined>
export function useParamField(
  key: MaybeRefOrGetter<string>,
  codec?: unknown,
  options?: HandleOptions,
): ParamField<unknown> {
  const declare = (more: BindingOptions) =>
    paramHandle(toValue(key), currentCodec(toValue(key), codec as Codec<unknown>), { ...options, ...more })
  // The text follows pending writes, even where the value is to wait for the URL.
  const connection = useConnection(more => declare({ ...more, settled: false }))
  const written = useFollowed(connection)
  const value = options?.settled ? useFollowed(useConnection(declare)) : written
  const definition = computed(() => codecOf({ key: toValue(key), handle: declare({}) }))
  refuseCompound(toValue(key), definition.value)

  const lastDraft = shallowRef<Draft>()
  const editor = createEditor(next => {
    lastDraft.value = next
  })
  // A new default or limit leaves the person's text alone, and a new key does not.
  const draft = computed(() => (lastDraft.value?.key === toValue(key) ? lastDraft.value : undefined))
  watch(() => toValue(key), editor.clear)
  onScopeDispose(editor.clear, true)

  /** On `type="number"`, `v-model` gives a number. Unless it gets that back, it retypes `1.0` as `1`. */
  let given: unknown

  function edit(text: unknown, control?: Element) {
    given = text
    connection.write(handle => editor.edit({ handle, key: toValue(key) }, String(text ?? ''), control))
  }

  const shownText = computed(() => draft.value?.text ?? textFor(definition.value, written.value))
  const setText = (text: string) => edit(text)
  const onInput = ({ target }: Event) => edit((target as HTMLInputElement).value, target as Element)

  return reactive(
    skippingHydration({
      value,
      text: computed({
        get: () => (draft.value && typeof given === 'number' ? given : shownText.value) as string,
        set: setText,
      }),
      setText,
      issue: computed(() => draft.value?.issue),
      props: computed(() => ({
        name: definition.value.options.name ?? toValue(key),
        value: shownText.value,
        'aria-invalid': !!draft.value?.issue,
        onInput,
        onBlur: editor.leave,
      })),
    }),
  )
}
