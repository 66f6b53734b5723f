// What the adapter uses of Next.js, which is installed only in test/hosts.
declare module 'next/navigation.js' {
  export function usePathname(): string | null
  export function useSearchParams(): URLSearchParams | null
}
