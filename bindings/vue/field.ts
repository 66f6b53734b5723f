import { computed, onScopeDispose, reactive, shallowRef, toValue, watch, type MaybeRefOrGetter } from 'vue'
import { codecOf, createEditor, refuseCompound, textFor, type Draft } from '../../src/for-bindings.js'
import { paramHandle, type BindingOptions, type Codec, type HandleOptions, type Issue } from '../../src/index.js'
import { useConnection } from './connection.js'
import { currentCodec } from './declaration.js'
import { useFollowed } from './followed.js'
import { skippingHydration } from './pinia.js'

/** One param, as a person types it. It is reactive. */
export interface ParamField<T> {
  /** The last value that the codec accepted. */
  readonly value: T
  /** What the field shows: the person's own text while they edit, else the value's. Fit for `v-model`. */
  text: string
  /** Takes what the person has typed. It never throws. */
  readonly setText: (text: string) => void
  /** Why the codec refuses the text, in words for the person. */
  readonly issue: Issue | undefined
  /** For `<input v-bind="field.props">`, a `<textarea>` or a `<select>`. */
  readonly props: {
    readonly name: string
    readonly value: string
    readonly 'aria-invalid': boolean
    readonly onInput: (event: Event) => void
    readonly onBlur: (event: Event) => void
  }
}

/**
 * A param behind a text field. The text is the person's while they edit: what the codec accepts is written, and what it
 * refuses stays in the field and gives an `issue`.
 *
 * @example const size = useParamField('size', integer({ minimum: 10 })) // <input v-bind="size.props">
 */
export function useParamField<T>(
  key: MaybeRefOrGetter<string>,
  codec: MaybeRefOrGetter<Codec<T>>,
  options?: HandleOptions,
): ParamField<T>
export function useParamField(
  key: MaybeRefOrGetter<string>,
  codec?: undefined,
  options?: HandleOptions,
): ParamField<string | undefined>
export function useParamField(
  key: MaybeRefOrGetter<string>,
  codec?: MaybeRefOrGetter<Codec<unknown>>,
  options?: HandleOptions,
): ParamField<unknown> {
  const declare = (more: BindingOptions) =>
    paramHandle(toValue(key), currentCodec(toValue(key), codec), { ...options, ...more })
  const value = useFollowed(useConnection(declare))
  // The text follows pending writes, even where the value is to wait for the URL.
  const connection = useConnection(more => declare({ ...more, settled: false }))
  const written = useFollowed(connection)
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
