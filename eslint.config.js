import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { noImportCircle } from './scripts/no-import-circle.js'

const forbidImports = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
})
const OPTIONAL = 'form|openapi|url|server|list-query|mcp|standard-schema|bindings'
const ONE_WAY = 'Imports point one way: bindings -> params -> handles -> {store, codecs}; store -> history.'
const ONE_STEP_TO_A_STATEMENT = [
  { selector: 'SequenceExpression', message: 'Give each step a statement of its own.' },
  {
    selector: ':not(ExpressionStatement, ForStatement) > :matches(AssignmentExpression, UpdateExpression)',
    message: 'Give an assignment a statement of its own.',
  },
]

export default defineConfig(
  globalIgnores([
    '**/{dist,.tmp,.next,.nuxt,.output,.angular,.react-router,.svelte-kit,.astro,.tanstack}',
    '**/next-env.d.ts',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  {
    files: ['bindings/react/**', 'bindings/routers/**', 'demo/**/*.tsx'],
    ignores: ['bindings/routers/nuxt/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/**', 'bindings/**'],
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: { 'local/no-import-circle': 'error', 'no-restricted-syntax': ['error', ...ONE_STEP_TO_A_STATEMENT] },
  },
  forbidImports(['src/query/**'], '^\\.\\./', ONE_WAY),
  forbidImports(['src/codecs/**'], `\\.\\./(history|store|handles|params|${OPTIONAL})/`, ONE_WAY),
  forbidImports(['src/history/**'], `\\.\\./(codecs|store|handles|params|${OPTIONAL})/`, ONE_WAY),
  forbidImports(['src/store/**'], `\\.\\./(codecs|handles|params|${OPTIONAL})/`, ONE_WAY),
  forbidImports(['src/handles/**'], `\\.\\./(params|${OPTIONAL})/`, ONE_WAY),
  forbidImports(['src/params/**'], `\\.\\./(${OPTIONAL})/`, ONE_WAY),
  forbidImports(['src/server/**'], '^node:', 'The server helpers also run where there is no Node.'),
  forbidImports(
    ['bindings/{react,vue,rxjs,svelte,angular}/**'],
    '/src/(?!(index|for-bindings)\\.js$)',
    'A binding uses the public API and for-bindings.ts alone.',
  ),
)
