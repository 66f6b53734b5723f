/** Asks the suite's backend, which may hold back the answer. */
export const load = name => fetch(`${useRuntimeConfig().public.backend}/${name}`, { cache: 'no-store' })
