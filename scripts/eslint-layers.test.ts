import { ESLint } from 'eslint'
import { expect, test } from 'vitest'
import { ROOT } from './packages.ts'

const eslint = new ESLint({ cwd: ROOT })

async function brokenRules(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${file}` })
  return messages.map(({ ruleId }) => ruleId)
}

test.each([
  ['core/src/a.ts', `import '@formweave/dom'`],
  ['core/src/a.ts', `export type A = import('zod').ZodType`],
  ['dom/src/a.ts', `export * from '../../core/src/path.ts'`],
  ['dom/src/a.ts', `import '@formweave/core/src/path.ts'`],
  ['react/src/index.ts', `export { joinRoom } from '@formweave/sync'`],
  ['vue/src/index.ts', `export * from './sync.ts'`],
  ['sync/src/a.ts', `await import('node:fs')`],
])('%s may not %s', async (file, code) => {
  expect(await brokenRules(file, code)).toContain('formweave/layers')
})

test.each([
  ['react/src/sync.ts', `import '@formweave/sync'`],
  ['server/src/stores/a.ts', `import 'node:fs'\nimport '../json.ts'`],
  ['core/src/a.test.ts', `import 'zod'\nconsole.log(process)`],
  ['core/src/a.ts', `setTimeout(() => console.error(new AbortController()))`],
])('%s may %s', async (file, code) => {
  expect(await brokenRules(file, code)).toEqual([])
})

test.each([
  `export const a = typeof window`,
  `export const a = process.env`,
  `export const a = globalThis.document`,
  `export type A = HTMLElement`,
])('the core may not %s', async (code) => {
  expect(await brokenRules('core/src/a.ts', code)).toEqual([
    expect.stringMatching(/no-undef|no-restricted-globals/),
  ])
})
