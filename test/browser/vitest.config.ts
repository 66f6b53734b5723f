import { defineConfig } from 'vitest/config'
import { sourceAliases } from '../../entry-points.ts'

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['test/browser/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/.next/**'],
    globalSetup: ['test/browser/support/report-engines.ts', 'test/browser/support/shared-build.ts'],
    // One file mostly waits for its browser. More than two would starve the tests of pacing on a small machine.
    maxWorkers: 2,
    testTimeout: 90_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 15_000, interval: 25 } },
  },
})
