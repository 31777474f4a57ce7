import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { ESLint } from 'eslint'
import typescript from 'typescript-eslint'
import { expect, onTestFinished, test } from 'vitest'
import { cycles } from './eslint-cycles.js'
import { ROOT } from './packages.ts'

/** What the rule says of `a/one.ts`, among these files. */
async function complaints(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'formweave-cycles-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  for (const [name, code] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), code)
  }
  const overrideConfig = {
    files: ['**/*.ts'],
    languageOptions: { parser: typescript.parser },
    plugins: { formweave: { rules: { cycles } } },
    rules: { 'formweave/cycles': 'error' },
  }
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig })
  const [{ messages }] = await eslint.lintFiles('a/one.ts')
  return messages.map(({ message }) => message)
}

test('files may not import each other, even for types', async () => {
  const files = {
    'a/one.ts': `import type { Two } from './two.ts'`,
    'a/two.ts': `export type Two = import('./three.ts').Three`,
    'a/three.ts': `export type { One as Three } from './one.ts'`,
  }
  expect(await complaints(files)).toEqual(['Import cycle: one.ts → two.ts → three.ts → one.ts.'])
})

test('folders may not import each other, even where no file is in a cycle', async () => {
  const files = {
    'a/one.ts': `import '../b/leaf.ts'`,
    'a/leaf.ts': '',
    'b/leaf.ts': '',
    'b/other.ts': `import '../between.ts'`,
    'between.ts': `import './a/leaf.ts'`,
  }
  expect(await complaints(files)).toEqual(['Import cycle: a → b → between.ts → a.'])
})

test('two ways to one file are no cycle, and tests do not count', async () => {
  const files = {
    'a/one.ts': `import '../b/two.ts'\nimport '../leaf.ts'`,
    'b/two.ts': `import '../leaf.ts'`,
    'b/two.test.ts': `import '../a/one.ts'`,
    'leaf.ts': '',
  }
  expect(await complaints(files)).toEqual([])
})

test('the rule holds for the packages', async () => {
  const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(`import '../index.ts'`, {
    filePath: 'packages/core/src/values/path.ts',
  })
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['formweave/cycles'])
})
