export default {
  basePath: '/base',
  outputFileTracingRoot: process.env.PROJECT_ROOT,
  experimental: { externalDir: true },
}
