// Fails on a public export without a doc comment, and on `any` in a public type.
import { relative } from 'node:path'
import ts from 'typescript'
import { DIST, exportsOf, program } from './declarations.ts'
import { entries, ROOT } from './packages.ts'

function anysIn(node: ts.Node): string[] {
  if (node.kind !== ts.SyntaxKind.AnyKeyword) return node.getChildren().flatMap(anysIn)
  const file = node.getSourceFile()
  const { line } = file.getLineAndCharacterOfPosition(node.getStart())
  return [`${relative(ROOT, file.fileName)}:${line + 1}: \`any\` in ${node.parent.getText()}`]
}

const uncommented = entries.flatMap((entry) =>
  exportsOf(entry)
    .filter(({ comment }) => !comment)
    .map(({ name }) => `${entry.scopedName}: ${name} has no doc comment`),
)
const ours = program
  .getSourceFiles()
  .filter((file) => !relative(DIST, file.fileName).startsWith('..'))
const problems = [...uncommented, ...ours.flatMap(anysIn)]

if (problems.length) {
  console.error(problems.join('\n'))
  process.exitCode = 1
} else {
  console.log('Every public export has a doc comment, and no public type has `any`')
}
