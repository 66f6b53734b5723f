// For the hooks' signatures. No two of a hook's overloads take the same number of arguments, so that the compiler
// reports what is wrong with an argument, and not that "no overload matches".

/** No value has this type. It puts a sentence into the compiler's error. */
export interface Expected<Advice extends string> {
  readonly '~expected': Advice & never
}

/** Lets the codec be `undefined` only where the value is text. */
export type IfText<T> = [string | undefined] extends [T] ? undefined : never
