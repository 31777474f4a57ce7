import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import manifest from '../package.json'
import { createForm } from './index.ts'

test('the core runs on the language alone, with no dependency and no host global', async () => {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [fileURLToPath(new URL('./index.ts', import.meta.url))],
    bundle: true,
    globalName: 'core',
    write: false,
    metafile: true,
  })
  const outcome = runInNewContext(`${outputFiles[0].text}
    const form = core.createForm({
      initialValues: { rows: [''] },
      fields: { 'rows.*': { validate: async (text) => (text ? undefined : 'Empty') } },
      submit: (values) => JSON.stringify(values),
      onError(error) { throw error },
    })
    form.blur('rows.0')
    form.editText('rows.0', 'a')
    form.submit()`)
  expect(await outcome).toEqual({ ok: true, result: '{"rows":["a"]}' })
  expect(manifest).not.toHaveProperty('dependencies')
  expect(Object.keys(metafile.inputs).filter((file) => file.includes('node_modules'))).toEqual([])
})

test('two forms made from the same options share nothing', () => {
  const options = { initialValues: { rows: [1] } }
  const [{ insert }, other] = [createForm(options), createForm(options)]
  insert('rows', 2)
  expect([other.values, other.keysAt('rows').length]).toEqual([{ rows: [1] }, 1])
})

test('a schema of another kind is refused at once, not at the first validation', () => {
  const options = { initialValues: {}, schema: { type: 'object' } }
  expect(() => createForm(options)).toThrow('expected a Standard Schema')
})
