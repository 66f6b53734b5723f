import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { entryPoints, sourceAliases } from './entry-points.ts'
import { react18Aliases } from './test/react-18/aliases.ts'

/** Nothing imports these: the Nuxt module hands their paths to Nuxt. */
const nuxtRuntime = ['plugin', 'middleware'].map(name =>
  fileURLToPath(new URL(`bindings/routers/nuxt/${name}.ts`, import.meta.url)),
)

export default defineConfig({
  resolve: { alias: sourceAliases },
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry: [...entryPoints.map(({ file }) => file), ...nuxtRuntime].filter(existsSync), formats: ['es'] },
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
    testTimeout: 30_000,
    alias: { 'next/navigation.js': fileURLToPath(new URL('test/support/next-navigation.ts', import.meta.url)) },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: ['test/{browser,package,hosts,bindings/svelte}/**', '**/node_modules/**'],
          provide: { reactMajor: 19 },
          typecheck: { enabled: true, include: ['test/types/**/*.test-d.ts'], tsconfig: 'test/types/tsconfig.json' },
        },
      },
      {
        extends: true,
        resolve: { alias: react18Aliases },
        test: {
          name: 'React 18',
          include: ['test/bindings/contract.test.ts', 'test/bindings/react/*.test.tsx'],
          provide: { reactMajor: 18 },
          server: { deps: { inline: ['@testing-library/react'] } },
        },
      },
      {
        extends: true,
        // Svelte's default build is the server's, on which no effect runs.
        resolve: { conditions: ['browser'] },
        test: { name: 'Svelte', include: ['test/bindings/svelte/*.test.ts'] },
      },
    ],
  },
})
