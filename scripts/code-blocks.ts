// Finds the code blocks in a checkout's Markdown, and type-checks code against today's packages.
import { spawnSync } from 'node:child_process'
import {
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
import { Lexer, marked, type Token, type Tokens } from 'marked'
import ts from 'typescript'
import { entries, ROOT } from './packages.ts'

export interface Page {
  /** From the root of its checkout. */
  path: string
  text: string
}

/** Code to check as a module of its own. */
export interface Block {
  /** The path of the page or file that it comes from. */
  path: string
  /** The line at which it starts there. */
  line: number
  extension: string
  /** With blank lines in front, so that its lines are the page's. */
  code: string
}

const entryPaths = Object.fromEntries([
  ...entries.map(({ rootName, source }) => [rootName, [source]]),
  ...entries.map(({ scopedName, source }) => [scopedName, [source]]),
])

export function readPage(root: string, path: string): Page {
  return { path, text: readFileSync(join(root, path), 'utf8') }
}

export function pagesIn(root: string): Page[] {
  const packages = readdirSync(join(root, 'packages'), { withFileTypes: true })
  return [
    ...readdirSync(root),
    ...packages
      .filter((item) => item.isDirectory())
      .map(({ name }) => `packages/${name}/README.md`),
    ...readdirSync(join(root, 'docs'), { recursive: true }).map((file) => `docs/${file}`),
  ]
    .filter((path) => path.endsWith('.md'))
    .map((path) => readPage(root, path))
}

export function tokensOf({ text }: Page, ...types: string[]): Token[] {
  const found: Token[] = []
  marked.walkTokens(Lexer.lex(text), (token) => void found.push(token))
  return found.filter(({ type }) => types.includes(type))
}

function blocksOf(page: Page, languages: RegExp): Block[] {
  let offset = 0
  return (tokensOf(page, 'code') as Tokens.Code[])
    .filter(({ lang = '' }) => languages.test(lang))
    .map(({ lang = '', text }) => {
      offset = page.text.indexOf('```' + lang, offset) + 1
      const line = page.text.slice(0, offset).split('\n').length
      const extension = /^(tsx|vue)/.exec(lang)?.[0] ?? 'ts'
      return { path: page.path, line, extension, code: '\n'.repeat(line) + text }
    })
}

export function typeScriptBlocksOf(pages: Page[]): Block[] {
  // The API reference quotes signatures and the fragments in doc comments, which are no modules.
  return pages
    .filter(({ path }) => !path.startsWith('docs/api/'))
    .flatMap((page) => blocksOf(page, /^(tsx?|typescript)\b/))
}

export function vueBlocksOf(pages: Page[]): Block[] {
  return pages.flatMap((page) => blocksOf(page, /^vue\b/))
}

/** The workspace's compiler options, with other places to find modules in. */
export function compilerOptions(paths: Record<string, string[]>): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile)
  return {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    moduleDetection: ts.ModuleDetectionKind.Force,
    typeRoots: [join(ROOT, 'node_modules/@types')],
    paths: {
      ...paths,
      '*': ['@types/*', '*'].map((name) => join(ROOT, 'packages/server/node_modules', name)),
    },
  }
}

/**
 * Compiles the blocks as an app would that has Formweave and whatever this workspace has installed.
 * Returns a function that gives the errors in one of them.
 */
export function compileBlocks(blocks: Block[]): (block: Block) => string[] {
  const fileOf = ({ path, line, extension }: Block): string =>
    join(ROOT, `${path}.${line}.${extension}`)
  const codes = new Map(blocks.map((block) => [fileOf(block), block.code]))
  const options = compilerOptions(entryPaths)
  const host = ts.createCompilerHost(options)
  host.readFile = (file) => codes.get(file) ?? ts.sys.readFile(file)
  const program = ts.createProgram([...codes.keys()], options, host)

  return (block) => {
    const source = program.getSourceFile(fileOf(block))!
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ start = 0, messageText }) => {
      const { line } = source.getLineAndCharacterOfPosition(start)
      return `${block.path}:${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
    })
  }
}

/** Runs vue-tsc on the blocks, templates included. Returns what it found wrong, or `''`. */
export function checkVueBlocks(blocks: Block[]): string {
  const app = mkdtempSync(join(tmpdir(), 'formweave-docs-'))
  const write = (file: string, text: string): void => {
    mkdirSync(dirname(join(app, file)), { recursive: true })
    writeFileSync(join(app, file), text)
  }
  try {
    for (const { path, line, code } of blocks) {
      // A block that opens with `<!-- Name.vue -->` can be imported by the others on its page.
      write(join(path, /^\s*<!-- (\w+\.vue) -->/.exec(code)?.[1] ?? `${line}.vue`), code)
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
    return stdout + stderr || (status === 0 ? '' : `vue-tsc ended with status ${status}`)
  } finally {
    rmSync(app, { recursive: true })
  }
}
