// The root package's built declarations, which hold exactly what users see, inferred types included.
import { join } from 'node:path'
import ts from 'typescript'
import { entries, ROOT, type Entry } from './packages.ts'

export interface Export {
  name: string
  /** Its doc comment, as written; `''` if it has none. */
  comment: string
  /** One for each overload. They stand in another file if the entry only passes it on. */
  declarations: ts.Declaration[]
}

export const DIST = join(ROOT, 'dist')

const pathOf = ({ folder, stem }: Entry): string => join(DIST, folder, `${stem}.d.ts`)

export const program: ts.Program = ts.createProgram(entries.map(pathOf), {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: [],
})
const checker = program.getTypeChecker()

export function fileOf(entry: Entry): ts.SourceFile {
  const file = program.getSourceFile(pathOf(entry))
  if (!file) throw new Error(`${pathOf(entry)} is missing. Run \`pnpm build\` first.`)
  return file
}

/** The text of the doc comment right before `node`, without its stars. */
export function commentOf(node: ts.Node): string {
  const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)
  return (comment?.getText() ?? '').replace(/^\/\*\*|\*\/$|^ *\*(?!\/) ?/gm, '').trim()
}

export function exportsOf(entry: Entry): Export[] {
  return checker.getExportsOfModule(checker.getSymbolAtLocation(fileOf(entry))!).map((symbol) => {
    const isAlias = symbol.flags & ts.SymbolFlags.Alias
    const { declarations = [] } = isAlias ? checker.getAliasedSymbol(symbol) : symbol
    const comment = declarations.map(commentOf).find(Boolean) ?? ''
    return { name: symbol.name, comment, declarations }
  })
}
