import type { TextBinding } from './use-draft.js'

/** Lets a value be edited as JSON. Blank text is "not set". */
export const asJson = (get: () => unknown, set: (value: unknown) => unknown, indent?: number): TextBinding => ({
  read: () => JSON.stringify(get(), null, indent) ?? '',
  write: text => set(text.trim() ? JSON.parse(text) : undefined),
})
