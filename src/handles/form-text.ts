function mapTexts(value: unknown, convert: (text: string) => unknown): unknown {
  if (Array.isArray(value)) return value.map(item => mapTexts(item, convert)).filter(item => item !== undefined)
  if (value?.constructor !== Object) return typeof value === 'string' ? convert(value) : value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapTexts(item, convert)]))
}

const blankAsUnset = (text: string) => text || undefined
const numeralAsNumber = (text: string) => (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : blankAsUnset(text))

/**
 * A two-way binding gives `''` for an emptied field of any type, and text for a slider or a `<select>` of numbers. Where the
 * codec refuses those, they mean "not set" and the number.
 */
export function allowingFormText<T>(use: (value: unknown) => T, value: unknown): T {
  try {
    return use(value)
  } catch (error) {
    for (const convert of [blankAsUnset, numeralAsNumber]) {
      try {
        return use(mapTexts(value, convert))
      } catch {
        // The first error is the one about the value as it was given.
      }
    }
    throw error
  }
}
