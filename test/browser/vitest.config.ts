import { defineConfig } from 'vitest/config'
import { sourceAliases } from '../../entry-points.ts'

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['test/browser/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/.next/**'],
    globalSetup: 'test/browser/support/report-engines.ts',
    // One browser at a time, so that the tests of pacing do not compete for the processor.
    fileParallelism: false,
    testTimeout: 90_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 15_000, interval: 25 } },
  },
})
