// Writes docs/api/ from the built declarations. With `--check` it only fails if that is out of date.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import GithubSlugger from 'github-slugger'
import { format, resolveConfig } from 'prettier'
import ts from 'typescript'
import { commentOf, exportsOf, fileOf, type Export } from './declarations.ts'
import { entries, ROOT, type Entry } from './packages.ts'

const OUT = join(ROOT, 'docs/api')
const NOTICE = '<!-- Generated from the doc comments by `pnpm docs:api`. Edit those instead. -->'

const pageOf = ({ folder, stem }: Entry): string =>
  stem === 'index' ? `${folder}.md` : `${folder}-${stem}.md`

const isType = (node: ts.Node): node is ts.InterfaceDeclaration | ts.TypeAliasDeclaration =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)

/** The entry that declares an export or, if the build put that in a shared chunk, the first to have it. */
const homeOf = ({ declarations: [declaration] }: Export): Entry =>
  entries.find((entry) => fileOf(entry) === declaration!.getSourceFile()) ??
  entries.find((entry) => exportsOf(entry).some((item) => item.declarations[0] === declaration))!

/** What the entry itself declares: functions and classes first, then types, each by name. */
function declaredBy(entry: Entry): Export[] {
  const rank = ({ declarations }: Export): number => Number(isType(declarations[0]!))
  return exportsOf(entry)
    .filter((item) => homeOf(item) === entry)
    .sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name, 'en'))
}

/** `formProps` and `FormProps` would share an anchor, so it depends on what stands before. */
function linkTo(name: string, entry: Entry): string {
  const slugger = new GithubSlugger()
  slugger.slug(entry.rootName)
  const anchors = new Map(declaredBy(entry).map((item) => [item.name, slugger.slug(item.name)]))
  return `[\`${name}\`](${pageOf(entry)}#${anchors.get(name)})`
}

function prose(comment: string): string {
  return comment.replace(/^@example\s*/gm, '\n').replace(/^@(\w+)/gm, '\n_$1_:')
}

/** The bundler renames an import that clashes with a name of ours: `Server as Server$1`. */
function withTrueNames(text: string, file: ts.SourceFile): string {
  const renamed = file.text.matchAll(/^import .*?(\w+) as (\w+\$\d+).* from (".+");$/gm)
  return [...renamed].reduce(
    (result, [, name, alias, from]) => result.replaceAll(alias!, `import(${from}).${name}`),
    text,
  )
}

function code(nodes: ts.Node[], shownComment = ''): string {
  const texts = nodes.map((node) => {
    const comment = commentOf(node)
    const text = (ts.isVariableDeclaration(node) ? node.parent : node).getText()
    const above =
      comment && comment !== shownComment ? `/** ${comment.replaceAll('\n', ' ')} */\n` : ''
    return above + withTrueNames(text, node.getSourceFile()).replace(/^declare /, '')
  })
  return ['```ts', ...texts, '```'].join('\n')
}

/** The interfaces that the entry's exports lead to, and that no entry exports. */
function unnamedIn(entry: Entry): ts.Node[] {
  const exported = entries.flatMap(exportsOf).flatMap(({ declarations }) => declarations)
  const reached = new Set<ts.Node>(declaredBy(entry).flatMap(({ declarations }) => declarations))
  const unnamed: ts.Node[] = []
  for (const node of reached) {
    for (const other of node.getSourceFile().statements.filter(isType)) {
      const isMentioned = new RegExp(`\\b${other.name.text}\\b(?!\\.)`).test(node.getText())
      if (!isMentioned || reached.has(other) || exported.includes(other)) continue
      reached.add(other)
      if (ts.isInterfaceDeclaration(other)) unnamed.push(other)
    }
  }
  return unnamed.sort((a, b) => a.pos - b.pos)
}

function page(entry: Entry): string[] {
  const all = exportsOf(entry)
  const passedOn = all.filter((item) => homeOf(item) !== entry)
  const unnamed = unnamedIn(entry)
  return [
    `# ${entry.rootName}`,
    `The same as \`${entry.scopedName}\`. [All entries](README.md).`,
    passedOn.length
      ? `Also exports ${passedOn.map((item) => linkTo(item.name, homeOf(item))).join(', ')}.`
      : '',
    ...declaredBy(entry).flatMap(({ name, comment, declarations }) => [
      `## ${name}`,
      prose(comment),
      code(declarations, comment),
    ]),
    ...(unnamed.length ? ['## Used above, but not exported', code(unnamed)] : []),
  ]
}

function index(): string[] {
  return [
    '# API reference',
    ...entries.flatMap((entry) => [
      `## [${entry.rootName}](${pageOf(entry)})`,
      declaredBy(entry)
        .filter(({ declarations }) => !isType(declarations[0]!))
        .map(({ name }) => linkTo(name, entry))
        .join(', '),
    ]),
  ]
}

async function render(parts: string[]): Promise<string> {
  const text = [NOTICE, ...parts].join('\n\n').replace(/\{@link ([^}]+)\}/g, '`$1`')
  const style = await resolveConfig(join(OUT, 'README.md'))
  return format(text, { ...style, parser: 'markdown', objectWrap: 'collapse' })
}

const pages = new Map([['README.md', await render(index())]])
for (const entry of entries) pages.set(pageOf(entry), await render(page(entry)))

if (process.argv.includes('--check')) {
  const present = existsSync(OUT) ? readdirSync(OUT) : []
  const stale = [...new Set([...present, ...pages.keys()])].filter(
    (name) => !present.includes(name) || readFileSync(join(OUT, name), 'utf8') !== pages.get(name),
  )
  if (stale.length) {
    console.error(`Out of date in docs/api: ${stale.join(', ')}. Run \`pnpm docs:api\`.`)
    process.exitCode = 1
  } else {
    console.log('The API reference is up to date')
  }
} else {
  rmSync(OUT, { recursive: true, force: true })
  mkdirSync(OUT)
  for (const [name, text] of pages) writeFileSync(join(OUT, name), text)
}
