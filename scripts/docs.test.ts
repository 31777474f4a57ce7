import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import GithubSlugger from 'github-slugger'
import { Lexer, marked } from 'marked'
import ts from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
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

/** Each TypeScript block as a file, with blank lines in front so that its lines are the page's. */
function blocksOf(page) {
  const text = read(page)
  let offset = 0
  return tokensOf(page, 'code')
    .filter(({ lang }) => /^(tsx?|typescript)\b/.test(lang ?? ''))
    .map(({ lang, text: code }) => {
      offset = text.indexOf('```' + lang, offset) + 1
      const line = text.slice(0, offset).split('\n').length
      const file = join(ROOT, `${page}.${line}.${lang.startsWith('tsx') ? 'tsx' : 'ts'}`)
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
    paths: Object.fromEntries([
      ...entries.map(({ rootName, source }) => [rootName, [source]]),
      ...entries.map(({ scopedName, source }) => [scopedName, [source]]),
      ['*', ['@types/*', '*'].map((name) => join(ROOT, 'packages/server/node_modules', name))],
    ]),
  }
  const codes = new Map(blocks.map(({ file, code }) => [file, code]))
  const host = ts.createCompilerHost(options)
  host.readFile = (file) => codes.get(file) ?? ts.sys.readFile(file)
  return ts.createProgram([...codes.keys()], options, host)
}

describe('a code block type-checks as a module of its own', () => {
  // The API reference quotes signatures and the fragments in doc comments, which are no modules.
  const blocks = pages.filter((page) => !page.startsWith('docs/api/')).flatMap(blocksOf)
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
