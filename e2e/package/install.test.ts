// Installs Formweave as its users do, in empty projects outside the checkout, and uses it there.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { entries, folders, manifestAt, ROOT } from '../../scripts/packages.ts'
import { describeInChromium } from '../support/chromium.ts'
import { openPage } from './host.ts'
import { copyConsumer, run, runTool, scratch } from './project.ts'

const INSTALL_MS = 600_000
// npm 12 refuses a git URL without the second; before that it only narrows the default.
const NPM_FLAGS = ['--no-audit', '--allow-git=root']
const FRAMEWORKS = ['react', 'react-dom', 'vue', '@types/react', '@types/react-dom', '@types/node']

const { version, peerDependencies, devDependencies } = manifestAt()
const [tarballs, removeTarballs] = scratch()
const tarballOf = (name) => join(tarballs, `${name}-${version}.tgz`)
const scoped = folders.map((folder) => `formweave-${folder}`)

beforeAll(async () => {
  const pack = ['pack', '--filter', 'formweave', '--filter', '@formweave/*']
  await run(ROOT, 'npx', '--yes', 'pnpm@10', ...pack, '--pack-destination', tarballs)
}, INSTALL_MS)
afterAll(removeTarballs)

describe.concurrent.each(['formweave', ...scoped])(
  'the tarball of %s',
  { timeout: 180_000 },
  (name) => {
    test('holds the build, a README and the licence, and nothing else', async () => {
      const listing = await run(tarballs, 'tar', '-tzf', tarballOf(name))
      const tops = new Set(listing.match(/(?<=^package\/)[^/\n]+/gm))
      expect(tops).toEqual(new Set(['LICENSE', 'README.md', 'dist', 'package.json']))
    })

    test('passes publint', async () => {
      const output = await runTool(tarballs, 'publint', 'run', tarballOf(name), '--strict')
      expect(output).toContain('All good!')
    })

    test('passes Are the Types Wrong', async () => {
      const options = ['--profile', 'esm-only', '--no-definitely-typed']
      expect(await runTool(tarballs, 'attw', tarballOf(name), ...options)).toContain('(ESM)')
    })
  },
)

describe.each([
  { source: 'the scoped tarballs', naming: 'scopedName', specs: scoped.map(tarballOf) },
  { source: 'the root tarball', naming: 'rootName', specs: [tarballOf('formweave')] },
  // This one installs the last commit, not the working tree.
  { source: 'the git URL', naming: 'rootName', specs: [`git+${pathToFileURL(ROOT)}`] },
] as const)('installed from $source', { timeout: 180_000 }, ({ naming, specs }) => {
  const [project, removeProject] = scratch()
  const install = (...what) => run(project, 'npm', 'install', ...NPM_FLAGS, ...what)

  beforeAll(async () => {
    copyConsumer(project, naming)
    await install(...specs)
  }, INSTALL_MS)
  afterAll(removeProject)

  test('a Node script starts a server and syncs two forms', async () => {
    const values = { text: 'Hello world!', rows: [{ due: '1970-01-01T00:00:00.000Z' }] }
    expect(JSON.parse(await run(project, 'node', 'two-forms.js'))).toEqual([values, values, values])
  })

  test('there is one copy of the core', () => {
    const modules = join(project, 'node_modules')
    const copies = readdirSync(modules, { recursive: true, encoding: 'utf8' })
      .filter((file) => /^@?formweave\b.*\.js$/.test(file))
      .filter((file) => readFileSync(join(modules, file), 'utf8').includes('function createForm('))
    expect(copies).toHaveLength(1)
  })

  test('no optional peer comes along', () => {
    const isInstalled = (name) => existsSync(join(project, 'node_modules', name))
    const required = naming === 'scopedName' ? ['react', 'vue'] : []
    expect(Object.keys(peerDependencies).filter(isInstalled)).toEqual(required)
  })

  describe('with React, Vue and their types', () => {
    beforeAll(
      () => install('--prefer-offline', ...FRAMEWORKS.map((it) => `${it}@${devDependencies[it]}`)),
      INSTALL_MS,
    )

    test.concurrent.each([
      ['in a browser, without Node', 'tsconfig.json'],
      ['in Node, without the DOM', 'tsconfig.node.json'],
    ])('the types check %s', async (_, config) => {
      expect(await runTool(project, 'tsc', '-p', config)).toBe('')
    })

    describeInChromium('in Chromium', () => {
      /** Types a letter into each form of the page. All of them must end up with all letters. */
      async function expectShared(folder, file, formIds) {
        const { page, stored } = await openPage(folder, file)
        const inputs = formIds.map((id) => page.locator(`#${id} input`))
        let text = ''
        for (const input of inputs) {
          await input.press('End')
          await input.press('x')
          text += 'x'
          await expect.poll(stored).toEqual({ text })
          for (const other of inputs) await expect.poll(() => other.inputValue()).toBe(text)
        }
      }

      test('a Vite app with no configuration shares a form between all three bindings', async () => {
        await runTool(project, 'vite', 'build')
        await expectShared(join(project, 'dist'), 'index.html', ['dom', 'react', 'vue'])
      })

      test('a page with no bundler shares a form', async () => {
        const { resolve } = createRequire(join(project, 'package.json'))
        const needed = ['core', 'dom', 'sync', ...(naming === 'scopedName' ? ['ot'] : [])]
        const imports = entries
          .filter(({ folder }) => needed.includes(folder))
          .map((entry) => [entry[naming], `/${relative(project, resolve(entry[naming]))}`])
        writeFileSync(
          join(project, 'no-bundler.html'),
          `<!doctype html>
          <script type="importmap">${JSON.stringify({ imports: Object.fromEntries(imports) })}</script>
          <script type="module" src="dom.js"></script>
          <form id="dom"><input name="text"></form>`,
        )
        await expectShared(project, 'no-bundler.html', ['dom'])
      })
    })
  })
})
