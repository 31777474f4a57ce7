import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { cycles } from './scripts/eslint-cycles.js'
import { layers } from './scripts/eslint-layers.js'

const TESTS = ['**/*.test.*', '**/*.test-d.*']

/** All that the core may use of its host, beyond the language. Every runtime has these. */
const CORE_GLOBALS = ['setTimeout', 'clearTimeout', 'AbortController', 'AbortSignal', 'console']

export default defineConfig(
  globalIgnores(['**/dist']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    // Tests need no annotations, so there an explicit `any` is no worse than an implicit one.
    files: [...TESTS, 'packages/*/test/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  {
    ignores: ['packages/core/src/**'],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
  },
  {
    files: ['**/*.vue'],
    extends: [vue.configs['flat/essential']],
    languageOptions: { parserOptions: { parser: typescript.parser } },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    plugins: { formweave: { rules: { cycles, layers } } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'formweave/cycles': 'error',
      'formweave/layers': 'error',
    },
  },
  {
    files: ['packages/core/src/**/*.ts'],
    ignores: TESTS,
    languageOptions: {
      globals: Object.fromEntries(CORE_GLOBALS.map((name) => [name, 'readonly'])),
      parserOptions: { lib: ['es2023'] },
    },
    rules: {
      'no-undef': ['error', { typeof: true }],
      'no-restricted-globals': ['error', 'globalThis'],
    },
  },
)
