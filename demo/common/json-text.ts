/** Some state in the URL, as text. `write` throws to refuse. */
export interface Notation {
  read(): string
  write(text: string): unknown
}

const bigintsAsText = (_key: string, value: unknown) => (typeof value === 'bigint' ? String(value) : value)

/** Lets a value be edited as JSON. Blank text is "not set". */
export const asJson = (get: () => unknown, set: (value: unknown) => unknown, indent?: number): Notation => ({
  read: () => JSON.stringify(get(), bigintsAsText, indent) ?? '',
  write: text => set(text.trim() ? JSON.parse(text) : undefined),
})
