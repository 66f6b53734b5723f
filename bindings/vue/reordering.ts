/** Vue reports each step of `sort` and `reverse`. This runs them, on every list in a value, as one `change`. */
export function batchReordering(value: unknown, change: (task: () => void) => void): void {
  const isList = Array.isArray(value)
  if (!isList && value?.constructor !== Object) return
  for (const child of Object.values(value)) batchReordering(child, change)
  if (!isList) return
  for (const method of ['sort', 'reverse'] as const) {
    Reflect.defineProperty(value, method, {
      configurable: true,
      value(this: unknown[], ...args: []) {
        change(() => Array.prototype[method].apply(this, args))
        return this
      },
    })
  }
}
