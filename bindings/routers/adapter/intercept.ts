type Method = (...args: never[]) => unknown

/** Puts a wrapper around a method, for what a router has no event for. `proceed` makes the original call. */
export function intercept<Key extends string, Owner extends Record<Key, Method>>(
  owner: Owner,
  key: Key,
  wrapper: (proceed: () => ReturnType<Owner[Key]>, args: Parameters<Owner[Key]>) => ReturnType<Owner[Key]>,
): void {
  const original = owner[key]
  const wrapped = (...args: Parameters<Owner[Key]>) =>
    wrapper(() => original.apply(owner, args) as ReturnType<Owner[Key]>, args)
  Object.assign(owner, { [key]: wrapped })
}
