import type { codecOf } from '../../src/for-bindings.js'

type Definition = ReturnType<typeof codecOf>
type Method = (...args: unknown[]) => unknown

export interface Observer {
  read(): void
  /** Makes a change. A list's method is one, with the changes that it is made of inside it. */
  change<T>(make: () => T): T
}

const CHANGES_LIST = /^(copyWithin|fill|pop|push|reverse|shift|sort|splice|unshift)$/

/** Lists and plain objects, as for `$state`. A custom codec may give the app's own objects, which keep their identity. */
export const isObservable = (value: unknown, { type }: Definition): value is object =>
  type !== 'custom' && (Array.isArray(value) || value?.constructor === Object) && !Object.isFrozen(value)

/** Gives a proxy that tells of each read and each change, at any depth. */
export function observeDeeply(root: unknown, rootCodec: Definition, { read, change }: Observer): unknown {
  const proxies = new WeakMap<object, object>()

  function observe(value: unknown, codec: Definition): unknown {
    if (!isObservable(value, codec)) return value
    const proxy = proxies.get(value) ?? new Proxy(value, trapsFor(codec))
    proxies.set(value, proxy).set(proxy, proxy)
    return proxy
  }

  function trapsFor(codec: Definition): ProxyHandler<object> {
    return {
      get(target, key, proxy) {
        const part: unknown = Reflect.get(target, key)
        if (typeof key === 'symbol') return part
        if (Array.isArray(target) && CHANGES_LIST.test(key)) {
          return (...args: unknown[]) => change(() => (part as Method).apply(proxy, args))
        }
        read()
        return observe(part, codec.item ?? codec.props?.[key] ?? codec)
      },
      has(target, key) {
        read()
        return key in target
      },
      ownKeys(target) {
        read()
        return Reflect.ownKeys(target)
      },
      set: (target, key, part) => change(() => Reflect.set(target, key, part)),
      deleteProperty: (target, key) => change(() => Reflect.deleteProperty(target, key)),
    }
  }

  return observe(root, rootCodec)
}
