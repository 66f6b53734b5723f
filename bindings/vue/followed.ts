import { customRef, shallowRef, type Ref } from 'vue'
import type { Connection } from './connection.js'

/** A connection's value as a ref that can only be read. */
export function useFollowed<Value>(connection: Connection<Value>): Readonly<Ref<Value>> {
  const latest = shallowRef<Value>()
  const get = connection.whileShown(() => latest.value as Value)
  connection.follow(value => {
    latest.value = value
  })
  function set(): never {
    throw new TypeError('This is worked out from the URL, and cannot be assigned')
  }
  return customRef(() => ({ get, set }))
}
