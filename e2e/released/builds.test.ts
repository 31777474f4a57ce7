import { readFileSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import { satisfies } from 'semver'
import { expect, test } from 'vitest'
import { ROOT } from '../../scripts/packages.ts'
import { loadRelease, packagesIn, today } from './builds.ts'
import { describeReleases } from './releases.ts'

// If today's code got into a release's build, the other tests would compare it with itself.

describeReleases('its build', (root) => {
  test("holds the released sources, and none of today's", async () => {
    const { build, metafile } = await loadRelease(root)
    const { '<stdin>': _entry, ...inputs } = metafile.inputs
    const files = Object.keys(inputs).map((file) => resolve(root, file))
    const isIn = (folder) => (file) => file.startsWith(folder + sep)
    const isInstalled = isIn(join(ROOT, 'node_modules/.pnpm'))
    expect(files.filter((file) => !isIn(root)(file) && !isInstalled(file))).toEqual([])
    for (const { folder } of packagesIn(root)) expect(files.some(isIn(folder)), folder).toBe(true)

    const leftToNode = Object.values(metafile.outputs).flatMap(({ imports }) => imports)
    expect(leftToNode.filter(({ path }) => path.includes('formweave'))).toEqual([])
    expect(Object.keys(build).filter((name) => build[name] === today[name])).toEqual([])
  })

  test('has dependencies in the versions that the release asks for', async () => {
    const { metafile } = await loadRelease(root)
    const { dependencies, devDependencies } = JSON.parse(
      readFileSync(join(root, 'package.json'), 'utf8'),
    )
    const wanted = { ...devDependencies, ...dependencies }
    const imported = Object.entries(metafile.inputs)
      .filter(([file]) => file.startsWith('packages/'))
      .flatMap(([, { imports }]) => imports)
      .filter(({ original }) => original && original in wanted)
    expect(imported).not.toEqual([])

    for (const { original: name, path } of imported) {
      const folder = path.slice(0, path.lastIndexOf(`node_modules/${name}/`))
      const manifest = resolve(root, folder, 'node_modules', name!, 'package.json')
      const { version } = JSON.parse(readFileSync(manifest, 'utf8'))
      const advice = `Keep ${name}@${wanted[name!]} in e2e/package.json; it has ${version}`
      expect(satisfies(version, wanted[name!]), advice).toBe(true)
    }
  })
})
