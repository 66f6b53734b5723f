import type { TextBinding } from './use-draft.js'

const bigintsAsText = (_key: string, value: unknown) => (typeof value === 'bigint' ? String(value) : value)

/** Lets a value be edited as JSON. Blank text is "not set". */
export const asJson = (get: () => unknown, set: (value: unknown) => unknown, indent?: number): TextBinding => ({
  read: () => JSON.stringify(get(), bigintsAsText, indent) ?? '',
  write: text => set(text.trim() ? JSON.parse(text) : undefined),
})
