// Forbids import cycles between files and between folders, type imports included. The usual plugins
// pass over type imports and know nothing of folders.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import ts from 'typescript'

const isSource = (file) => /\.tsx?$/.test(file) && !/\.test(-d)?\./.test(file)

/** The source files of a file or folder. */
function filesOf(item) {
  const stat = statSync(item, { throwIfNoEntry: false })
  if (!stat?.isDirectory()) return stat ? [item] : []
  return readdirSync(item, { recursive: true })
    .map((name) => join(item, name))
    .filter(isSource)
}

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'))
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName))
}

/** The name of the file or folder in `folder` that is or holds `file`; `..` if it is outside. */
const itemOf = (folder, file) => relative(folder, file).split(sep)[0]

/** A chain of imports among the files and folders in `folder` that leads from one to another. */
function chainIn(folder, from, to, visited = new Set(['..'])) {
  if (from === to) return [to]
  if (visited.has(from)) return undefined
  visited.add(from)
  for (const file of filesOf(join(folder, from)).flatMap(importsOf)) {
    const rest = chainIn(folder, itemOf(folder, file), to, visited)
    if (rest) return [from, ...rest]
  }
}

/**
 * Within any folder, its files and subfolders must stand in an order in which none imports a later
 * one. Every cycle of files shows as such a cycle in the closest folder that holds them all.
 *
 * @type {import('eslint').Rule.RuleModule}
 */
export const cycles = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    function check(node) {
      const name = node.source?.value
      if (typeof name !== 'string' || !name.startsWith('.')) return
      let folder = dirname(context.filename)
      const target = join(folder, name)
      while (itemOf(folder, target) === '..') folder = dirname(folder)
      const own = itemOf(folder, context.filename)
      const chain = chainIn(folder, itemOf(folder, target), own)
      if (chain) context.report({ node, message: `Import cycle: ${[own, ...chain].join(' → ')}.` })
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    }
  },
}
