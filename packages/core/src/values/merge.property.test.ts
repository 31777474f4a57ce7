import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createForm } from '../index.ts'

// Cells take few values, so that rows look alike and only the key can tell them apart.
const COLUMNS = ['name', 'rank']
const cell = fc.constantFrom('a', 'b', 'c')
const cells = fc.record({ name: cell, rank: cell })
const index = fc.nat(20)

const step = fc.oneof(
  fc.record({ type: fc.constant('edit'), at: index, column: fc.constantFrom(...COLUMNS), cell }),
  fc.record({ type: fc.constant('insert'), at: index, cells }),
  fc.record({ type: fc.constant('remove'), at: index }),
  fc.record({ type: fc.constant('move'), at: index, to: index }),
)
const steps = fc.array(step, { maxLength: 5 })
const action = fc.record({ by: fc.constantFrom('methods', 'set', 'set copies', 'server'), steps })

/** `rows` after one step. With a `form`, the step is also made there. */
function take(rows, step, newRow, form) {
  const next = [...rows]
  const at = step.at % rows.length
  if (step.type === 'insert') {
    const [place, row] = [step.at % (rows.length + 1), newRow(step.cells)]
    next.splice(place, 0, row)
    form?.insert('rows', row, place)
  } else if (!rows.length) return rows
  else if (step.type === 'edit') {
    next[at] = { ...rows[at], [step.column]: step.cell }
    form?.set(['rows', at, step.column], step.cell)
  } else if (step.type === 'remove') {
    next.splice(at, 1)
    form?.remove('rows', at)
  } else {
    next.splice(step.to % rows.length, 0, ...next.splice(at, 1))
    form?.move('rows', at, step.to % rows.length)
  }
  return next
}

/** What a rebase should give, in any order, worked out by key alone. */
function mergeByKey(key, ...lists) {
  const [base, mine, theirs] = lists.map((rows) => new Map(rows.map((row) => [row[key], row])))
  return [...new Set([...mine.keys(), ...theirs.keys()])].flatMap((id) => {
    const [old, my, their] = [base.get(id), mine.get(id), theirs.get(id)]
    if (!old) return my ?? their
    if (!my) return []
    const edits = COLUMNS.filter((column) => my[column] !== old[column])
    if (!their) return edits.length ? my : []
    return { ...their, ...Object.fromEntries(edits.map((column) => [column, my[column]])) }
  })
}

test.each([
  ['id', undefined],
  ['sku', 'sku'],
  ['code', (row) => row.code],
])('an edit stays with its row’s %s, and no row is doubled', (key, rowKey) => {
  const sorted = (rows) => rows.toSorted((a, b) => a[key] - b[key])
  const property = fc.property(
    fc.array(cells, { maxLength: 4 }),
    fc.array(action, { maxLength: 8 }),
    (start, actions) => {
      let count = 0
      const newRow = (cells) => ({ [key]: count++, ...cells })
      // A new row of the server's that copies one of the user's counts as that row, saved.
      const newRecord = (cells) => newRow({ ...cells, name: `${cells.name}!` })
      let server = start.map(newRow)
      const form = createForm({
        initialValues: { rows: server },
        fields: rowKey && { rows: { rowKey } },
      })
      const owners = new Map()

      for (const { by, steps } of actions) {
        const before = form.get('rows')
        const keysBefore = form.keysAt('rows')
        if (by === 'server') {
          const fresh = steps.reduce((rows, step) => take(rows, step, newRecord), server)
          const isNew = (row) => !server.some((other) => other[key] === row[key])
          const isSaved = (row) =>
            before.some((my) => isNew(my) && COLUMNS.every((it) => my[it] === row[it]))
          if (fresh.filter(isNew).some(isSaved)) continue
          form.rebase({ rows: structuredClone(fresh) })
          expect(sorted(form.get('rows'))).toEqual(sorted(mergeByKey(key, server, before, fresh)))
          server = fresh
        } else {
          const target = by === 'methods' ? form : undefined
          const rows = steps.reduce((rows, step) => take(rows, step, newRow, target), before)
          if (!target) form.set('rows', by === 'set' ? rows : structuredClone(rows))
          expect(form.get('rows')).toEqual(rows)
        }

        // The key to render by, and so a row's state, stays with its record and goes to no other.
        form.get('rows').forEach((row, at) => {
          const renderKey = form.keysAt('rows')[at]
          const was = before.findIndex((other) => other[key] === row[key])
          if (was >= 0) expect(renderKey).toBe(keysBefore[was])
          expect(owners.get(renderKey) ?? row[key]).toBe(row[key])
          owners.set(renderKey, row[key])
        })
      }
    },
  )
  fc.assert(property, { seed: 12, numRuns: 300 })
})
