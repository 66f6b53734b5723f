import { existsSync } from 'node:fs'
import { defineConfig } from 'vitest/config'
import { entryPoints, sourceAliases } from './entry-points.ts'

export default defineConfig({
  resolve: { alias: sourceAliases },
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry: entryPoints.map(({ file }) => file).filter(existsSync), formats: ['es'] },
    rolldownOptions: {
      external: id => !/^(\.|\/|[A-Z]:|\0)/.test(id),
      // With one file per module, 'use client' stays where it was written.
      onwarn: (warning, warn) => void (warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning)),
      // One file per module lets an app's bundler drop whatever the app does not import.
      output: { preserveModules: true, preserveModulesRoot: '.', entryFileNames: '[name].js' },
    },
  },
  test: {
    environment: 'happy-dom',
    include: ['test/**/*.test.{ts,tsx}'],
    exclude: ['test/browser/**', 'test/package/**', '**/node_modules/**'],
    testTimeout: 30_000,
    typecheck: { enabled: true, include: ['test/types/**/*.test-d.ts'], tsconfig: 'test/types/tsconfig.json' },
  },
})
