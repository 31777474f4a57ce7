import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const fileName = here('./consumer.ts')

/** What an editor would know of a file with this text, beside the core. */
function open(text) {
  const read = (file) => (file === fileName ? text : ts.sys.readFile(file))
  return ts.createLanguageService({
    getScriptFileNames: () => [fileName],
    getScriptVersion: () => '',
    getScriptSnapshot: (file) => read(file) && ts.ScriptSnapshot.fromString(read(file)),
    getCurrentDirectory: () => here('.'),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ES2022,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      allowImportingTsExtensions: true,
      noEmit: true,
      types: [],
    }),
    readFile: read,
    fileExists: (file) => file === fileName || ts.sys.fileExists(file),
  })
}

const errorsIn = (service) =>
  service
    .getSemanticDiagnostics(fileName)
    .map((it) => ts.flattenDiagnosticMessageText(it.messageText, '\n'))

const withForm = (code) => `
  import { createForm } from './index.ts'
  const form = createForm({ initialValues: { name: '', items: [{ qty: 1, sku: '' }] } })
  ${code}`

describe('TypeScript 5.9', { timeout: 60_000 }, () => {
  test.each([
    [
      `form.set('items.0.qyt', 1)`,
      `'"items.0.qyt"' is not assignable to parameter of type '"items.0.qty" | "items.0.sku"'`,
    ],
    [`form.get('name.first')`, `'"name.first"' is not assignable to parameter of type '"name"'`],
    [`form.set('items.0.qty', 'one')`, `'string' is not assignable to parameter of type 'number'`],
    [
      `form.remove('name', 0)`,
      `'"name"' is not assignable to parameter of type '"a path to an array"'`,
    ],
  ])('explains %s in one line', (code, message) => {
    expect(errorsIn(open(withForm(code)))).toEqual([`Argument of type ${message}.`])
  })

  test.each([
    [`form.get('|')`, ['name', 'items']],
    [`form.get('it|')`, ['name', 'items']],
    [`form.set('items.|', 1)`, ['items.0']],
    [`form.subscribe('items.7.|')`, ['items.7.qty', 'items.7.sku']],
    [`form.editText('items.7.|')`, ['items.7.qty', 'items.7.sku']],
    [`form.set('items.7.|')`, ['items.7.qty', 'items.7.sku']],
    [`form.on('change', 'items.7.q|', () => {})`, ['items.7.qty', 'items.7.sku']],
  ])('completes %s', (code, expected) => {
    const text = withForm(code)
    const { entries } = open(text.replace('|', '')).getCompletionsAtPosition(
      fileName,
      text.indexOf('|'),
      {},
    )
    expect(
      entries
        .map((entry) => entry.name)
        .filter(Boolean)
        .sort(),
    ).toEqual(expected.toSorted())
  })

  test('checks 100 writes to a type with 1,600 paths in under 140,000 instantiations', () => {
    const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('\n')
    // Every name is different, so that no two parts of the type share their checking.
    const group = (s, g) => `g${g}: { ${times(9, (f) => `f${s}_${g}_${f}: string`)} }`
    const service = open(`
      import { createForm } from './index.ts'
      interface Values { ${times(16, (s) => `s${s}: { ${times(10, (g) => group(s, g))} }`)} }
      const form = createForm({ initialValues: {} as Values })
      ${times(100, (i) => `form.set('s${i % 16}.g${Math.floor(i / 10)}.f${i % 16}_${Math.floor(i / 10)}_${i % 9}', 'x')`)}`)
    expect(errorsIn(service)).toEqual([])
    const count = service.getProgram().getInstantiationCount()
    expect(count).toBeGreaterThan(100)
    expect(count).toBeLessThan(140_000)
  })
})

test('the type tests pass on the latest TypeScript too', { timeout: 60_000 }, () => {
  const tsc = here('../node_modules/typescript-latest/bin/tsc')
  const args = [tsc, '-p', here('../tsconfig.type-tests.json')]
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({
    stdout: '',
    status: 0,
  })
})
