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

const isType = (node: ts.Node): boolean =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)

const homeOf = ({ declarations }: Export): Entry | undefined =>
  entries.find((entry) => fileOf(entry) === declarations[0]!.getSourceFile())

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

function page(entry: Entry): string[] {
  const all = exportsOf(entry)
  const passedOn = all.filter((item) => homeOf(item) !== entry)
  const exported = new Set<ts.Node>(all.flatMap(({ declarations }) => declarations))
  const unnamed = fileOf(entry).statements.filter(
    (node) => ts.isInterfaceDeclaration(node) && !exported.has(node),
  )
  return [
    `# ${entry.rootName}`,
    `The same as \`${entry.scopedName}\`. [All entries](README.md).`,
    passedOn.length
      ? `Also exports ${passedOn.map((item) => linkTo(item.name, homeOf(item)!)).join(', ')}.`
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
