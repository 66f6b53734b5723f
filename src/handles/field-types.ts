import type { Issue } from '../codecs/problems.js'

/** What a field has in every framework. Each adds its own event handlers to `props`. */
export interface FieldWith<T, Handlers> {
  /** The last value that the codec accepted. */
  readonly value: T
  /** What the field shows: the person's own text while they edit, else the value's. */
  readonly text: string
  /** Takes what the person has typed. It never throws, and is the same function for the component's life. */
  readonly setText: (text: string) => void
  /** Why the codec refuses the text, in words for the person. */
  readonly issue: Issue | undefined
  /** For an `<input>`, a `<textarea>` or a `<select>`. */
  readonly props: { readonly name: string; readonly value: string; readonly 'aria-invalid': boolean } & Handlers
}
