export default {
  basePath: '/base',
  outputFileTracingRoot: process.env.PROJECT_ROOT,
  ...(process.env.CACHE_COMPONENTS && { cacheComponents: true, partialPrefetching: true }),
  experimental: { externalDir: true },
}
