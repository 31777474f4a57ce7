import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import {
  checkVueBlocks,
  compileBlocks,
  pagesIn,
  typeScriptBlocksOf,
  vueBlocksOf,
  type Block,
} from '../../scripts/code-blocks.ts'
import { ROOT } from '../../scripts/packages.ts'
import { entriesIn, loadRelease } from './builds.ts'
import { breaksBetween, publicTypesOf } from './public-types.ts'
import { describeReleases } from './releases.ts'

// Programs that were written against a release still compile, and find all that they import.

/** A checkout's type tests, which import their own package by its name instead of by a path. */
function typeTestsIn(root: string): Block[] {
  const names = new Map([...entriesIn(root)].map(([name, file]) => [file, name]))
  return readdirSync(join(root, 'packages'), { recursive: true })
    .map((file) => `packages/${file}`)
    .filter((path) => path.endsWith('.test-d.ts'))
    .map((path) => {
      const code = readFileSync(join(root, path), 'utf8').replace(
        /(?<=from ')\.[^']*/g,
        (file) => names.get(join(root, dirname(path), file)) ?? file,
      )
      return { path, line: 1, extension: 'ts', code }
    })
}

describeReleases('its API', (root) => {
  const pages = pagesIn(root)

  describe("compiles against today's packages", () => {
    const [docs, typeTests] = [typeScriptBlocksOf(pages), typeTestsIn(root)]
    let errorsIn
    beforeAll(() => void (errorsIn = compileBlocks([...docs, ...typeTests])))

    test.each([
      ["the docs' TypeScript blocks", docs],
      ['the type tests', typeTests],
    ])('%s', { timeout: 120_000 }, (_, blocks) => {
      expect(blocks).not.toEqual([])
      expect(blocks.flatMap(errorsIn)).toEqual([])
    })

    test("the docs' Vue blocks", { timeout: 120_000 }, () => {
      const blocks = vueBlocksOf(pages)
      expect(blocks).not.toEqual([])
      expect(checkVueBlocks(blocks)).toBe('')
    })
  })

  test('every value that an entry exported is there at run time', async () => {
    const { entries } = await loadRelease(root)
    const sources = entriesIn(ROOT)
    expect([...sources.keys()]).toEqual(expect.arrayContaining(Object.keys(entries)))
    const kindsIn = (module: object) =>
      Object.fromEntries(Object.entries(module).map(([name, value]) => [name, typeof value]))
    for (const [name, exports] of Object.entries(entries)) {
      expect.soft(kindsIn(await import(sources.get(name)!)), name).toMatchObject(kindsIn(exports))
    }
  })

  test('no type or member is gone, and none is newly required', { timeout: 120_000 }, () => {
    const released = publicTypesOf(root)
    const files = released.program.getSourceFiles().map(({ fileName }) => fileName)
    expect(files.filter((file) => file.startsWith(join(ROOT, 'packages')))).toEqual([])
    expect(breaksBetween(released, publicTypesOf(ROOT))).toEqual([])
  })
})
