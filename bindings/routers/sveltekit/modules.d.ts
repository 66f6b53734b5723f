// What the adapter uses of SvelteKit, which is installed only in test/hosts. All of it is public.
declare module '@sveltejs/kit' {
  export const VERSION: string
}

declare module '$app/navigation' {
  export function goto(url: string, options: object): Promise<void>
}

declare module '$app/state' {
  export const page: { readonly url: URL; readonly state: object }
  export const navigating: { readonly complete: Promise<void> | null; readonly to: { readonly url: URL } | null }
}
