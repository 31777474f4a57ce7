import { spawnSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import GithubSlugger from 'github-slugger'
import { Lexer, marked } from 'marked'
import ts from 'typescript'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { entries, folders, ROOT } from './packages.ts'

const pages = [
  ...readdirSync(ROOT),
  ...folders.map((folder) => `packages/${folder}/README.md`),
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((file) => `docs/${file}`),
].filter((file) => file.endsWith('.md'))

const read = (page) => readFileSync(join(ROOT, page), 'utf8')

function tokensOf(page, ...types) {
  const found = []
  marked.walkTokens(Lexer.lex(read(page)), (token) => void found.push(token))
  return found.filter(({ type }) => types.includes(type))
}

const entryPaths = Object.fromEntries([
  ...entries.map(({ rootName, source }) => [rootName, [source]]),
  ...entries.map(({ scopedName, source }) => [scopedName, [source]]),
])

/** Each block in those languages, with blank lines in front so that its lines are the page's. */
function blocksOf(page, languages) {
  const text = read(page)
  let offset = 0
  return tokensOf(page, 'code')
    .filter(({ lang }) => languages.test(lang ?? ''))
    .map(({ lang, text: code }) => {
      offset = text.indexOf('```' + lang, offset) + 1
      const line = text.slice(0, offset).split('\n').length
      const file = join(ROOT, `${page}.${line}.${/^(tsx|vue)/.exec(lang)?.[0] ?? 'ts'}`)
      return { page, line, file, code: '\n'.repeat(line) + code }
    })
}

/** Checks code as an app would that has Formweave and whatever this workspace has installed. */
function programOf(blocks) {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile)
  const options = {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    moduleDetection: ts.ModuleDetectionKind.Force,
    typeRoots: [join(ROOT, 'node_modules/@types')],
    paths: {
      ...entryPaths,
      '*': ['@types/*', '*'].map((name) => join(ROOT, 'packages/server/node_modules', name)),
    },
  }
  const codes = new Map(blocks.map(({ file, code }) => [file, code]))
  const host = ts.createCompilerHost(options)
  host.readFile = (file) => codes.get(file) ?? ts.sys.readFile(file)
  return ts.createProgram([...codes.keys()], options, host)
}

describe('a code block type-checks as a module of its own', () => {
  // The API reference quotes signatures and the fragments in doc comments, which are no modules.
  const blocks = pages
    .filter((page) => !page.startsWith('docs/api/'))
    .flatMap((page) => blocksOf(page, /^(tsx?|typescript)\b/))
  let program
  beforeAll(() => void (program = programOf(blocks)), 120_000)

  test.each(blocks)('$page, line $line', ({ page, file }) => {
    const source = program.getSourceFile(file)
    const errors = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ start, messageText }) => {
      const { line } = source.getLineAndCharacterOfPosition(start)
      return `${page}:${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
    })
    expect(errors).toEqual([])
  })
})

test('the Vue blocks type-check, templates included', { timeout: 120_000 }, () => {
  const app = mkdtempSync(join(tmpdir(), 'formweave-docs-'))
  onTestFinished(() => rmSync(app, { recursive: true }))
  const write = (file, text) => {
    mkdirSync(dirname(join(app, file)), { recursive: true })
    writeFileSync(join(app, file), text)
  }
  const blocks = pages.flatMap((page) => blocksOf(page, /^vue\b/))
  expect(blocks).not.toEqual([])
  for (const { page, line, code } of blocks) {
    // A block that opens with `<!-- Name.vue -->` can be imported by the others on its page.
    write(join(page, /^\s*<!-- (\w+\.vue) -->/.exec(code)?.[1] ?? `${line}.vue`), code)
  }
  // The docs leave this one to the reader.
  write(
    'docs/vue.md/Stars.vue',
    '<script setup lang="ts">defineModel<number>({ required: true })</script>',
  )
  write(
    'tsconfig.json',
    JSON.stringify({
      extends: join(ROOT, 'tsconfig.json'),
      compilerOptions: { paths: entryPaths },
      include: ['**/*.vue'],
      exclude: ['node_modules'],
    }),
  )
  symlinkSync(join(ROOT, 'node_modules'), join(app, 'node_modules'), 'junction')

  const vueTsc = join(ROOT, 'examples/vue/node_modules/vue-tsc/bin/vue-tsc.js')
  const { stdout, stderr, status } = spawnSync(process.execPath, [vueTsc], {
    cwd: app,
    encoding: 'utf8',
  })
  expect(stdout + stderr).toBe('')
  expect(status).toBe(0)
})

function anchorsOf(page) {
  const slugger = new GithubSlugger()
  const textOf = ({ tokens, text }) => tokens?.map(textOf).join('') ?? text
  return [
    ...tokensOf(page, 'heading').map((heading) => slugger.slug(textOf(heading))),
    ...[...read(page).matchAll(/<a id="([^"]+)"/g)].map(([, id]) => id),
  ]
}

test.each(pages)('the relative links in %s resolve', (page) => {
  const inHtml = tokensOf(page, 'html').flatMap(({ raw }) => [
    ...raw.matchAll(/\b(?:href|src)="([^"]+)"/g),
  ])
  const links = new Set([
    ...tokensOf(page, 'link', 'image').map(({ href }) => href),
    ...inHtml.map(([, link]) => link),
  ])
  const broken = [...links].filter((link) => {
    if (/^[a-z]+:/.test(link)) return false
    const [path, anchor] = decodeURI(link).split('#')
    const target = path ? join(dirname(page), path) : page
    if (!existsSync(join(ROOT, target))) return true
    return anchor && target.endsWith('.md') && !anchorsOf(target).includes(anchor)
  })
  expect(broken).toEqual([])
})
