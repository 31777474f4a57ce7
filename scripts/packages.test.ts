// The root package repeats what the scoped ones declare. These tests keep the two in step.
import { expect, test } from 'vitest'
import { entries, folders, manifestAt } from './packages.ts'

const root = manifestAt()
const manifests = folders.map((folder) => manifestAt('packages', folder))

test('every package has the version of the root', () => {
  expect(new Set(manifests.map(({ version }) => version))).toEqual(new Set([root.version]))
})

test.each(['dependencies', 'peerDependencies'])('the root has the %s of them all', (field) => {
  const declared = manifests
    .flatMap((manifest) => Object.entries(manifest[field] ?? {}))
    .filter(([name]) => !name.startsWith('@formweave/'))
  expect(new Set(Object.entries(root[field]).map(String))).toEqual(new Set(declared.map(String)))
})

test.each(entries)('$scopedName is published, and as $rootName too', (entry) => {
  const { name, publishConfig } = manifestAt('packages', entry.folder)
  const filesOf = (stem) => ({ types: `./dist/${stem}.d.ts`, default: `./dist/${stem}.js` })
  expect(publishConfig.exports[entry.scopedName.replace(name, '.')]).toEqual(filesOf(entry.stem))
  expect(root.exports[entry.rootName.replace(root.name, '.')]).toEqual(
    filesOf(`${entry.folder}/${entry.stem}`),
  )
})
