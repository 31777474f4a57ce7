// Keeps each package to the imports it is allowed, which is what lets it be published apart.
import { dirname, join, relative, sep } from 'node:path'

const PACKAGES = join(import.meta.dirname, '../packages')

const [core, dom, ot, sync] = ['core', 'dom', 'ot', 'sync'].map((name) => `@formweave/${name}`)

/** By package, or by file where one may do more. `node:` stands for every built-in module. */
const MAY_IMPORT = {
  core: ['@standard-schema/spec'],
  dom: [core],
  react: [core, dom, 'react'],
  'react/src/sync.ts': [core, dom, sync, 'react'],
  vue: [core, dom, 'vue'],
  'vue/src/sync.ts': [core, dom, sync, 'vue'],
  ot: [core, 'ot-json0'],
  sync: [core, ot, 'ws'],
  server: [core, ot, sync, 'node:', 'sharedb', 'ws', 'pg', 'redis', 'sharedb-redis-pubsub'],
}

const inPackages = (file) => relative(PACKAGES, file).replaceAll(sep, '/')

/** @type {import('eslint').Rule.RuleModule} */
export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const file = inPackages(context.filename)
    const [folder] = file.split('/')
    const allowed = MAY_IMPORT[file] ?? MAY_IMPORT[folder] ?? []

    function objectionTo(name) {
      if (name.startsWith('.')) {
        const target = inPackages(join(dirname(context.filename), name))
        if (!target.startsWith(`${folder}/src/`)) return `it is outside ${folder}/src`
        if (target in MAY_IMPORT) return 'it would bring its imports along'
      } else if (!allowed.includes(name.replace(/^node:.*/, 'node:').replace(/\/internal$/, ''))) {
        return `${folder} may import ${allowed.join(', ') || 'no other package'}`
      }
    }

    function check(node) {
      const name = node.source?.value
      const objection = typeof name === 'string' && objectionTo(name)
      if (objection) context.report({ node, message: `Cannot import '${name}': ${objection}.` })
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
