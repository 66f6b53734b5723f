// What the module uses of Nuxt, which is installed only in test/hosts.
declare module '#app' {
  export interface Route {
    fullPath: string
    path: string
    query: object
    hash: string
    href: string
    matched?: { components?: object | null; meta: { key?: unknown } }[]
  }

  export interface NuxtApp {
    readonly isHydrating?: boolean
    /** Only on a server. */
    readonly ssrContext?: { url: string }
    /** What the server sends along with its HTML. */
    readonly payload: { serverRendered?: boolean; prerenderedAt?: number; liveparams?: string }
    hook(name: 'app:created' | 'app:suspense:resolve', callback: () => void): () => void
  }

  export function defineNuxtPlugin(plugin: { name: string; setup(nuxtApp: NuxtApp): void }): unknown
  export function tryUseNuxtApp(): NuxtApp | null
  export function useRoute(): Route
  export function useRouter(): unknown
  export function useRuntimeConfig(): { app: { baseURL: string } }
}
