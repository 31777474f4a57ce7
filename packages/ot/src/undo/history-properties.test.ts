import { createForm } from '@formweave/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { takeOutOwnContent, transform } from './transform.ts'
import { createHistory } from './history.ts'

const settings = { seed: 20261220, numRuns: 250 }

const MINE = 0x4e00
const THEIRS = 0xac00
const charactersOf = (first, values) =>
  [...JSON.stringify(values)]
    .filter((character) => character.charCodeAt(0) >> 11 === first >> 11)
    .sort()

const KINDS = ['type', 'erase', 'retype', 'choose', 'insert', 'remove', 'move']
const number = fc.nat(1000)
const editOf = (kinds) => fc.tuple(fc.constantFrom(...kinds), number, number, number)

const newForm = () =>
  createForm<unknown>({
    initialValues: { text: 'abcd', rows: [{ text: 'efg', rows: [{}] }, { text: 'hi' }, {}] },
  })

/** Makes edits anywhere in a tree of `{ text, choice, rows }`, never writing a character twice. */
function author(form, first) {
  const fresh = () => String.fromCharCode(first++)
  const nodesUnder = (path) => [
    path,
    ...(form.get([...path, 'rows']) ?? []).flatMap((_, i) => nodesUnder([...path, 'rows', i])),
  ]
  return ([kind, pick, a, b]) => {
    const nodes = nodesUnder([])
    const node = pick % 2 ? [] : nodes[(pick >> 1) % nodes.length]
    const [textPath, rowsPath] = [node.concat('text'), node.concat('rows')]
    const text = form.get(textPath) ?? ''
    const count = form.get(rowsPath)?.length ?? 0
    const at = a % (text.length + 1)
    const splice = (length, inserted) =>
      form.editText(textPath, text.slice(0, at) + inserted + text.slice(at + length))

    if (kind === 'type') splice(0, fresh() + fresh())
    if (kind === 'erase' && text) splice(1 + (b % 4), '')
    if (kind === 'retype') splice(b % 4, fresh())
    if (kind === 'overwrite') form.set(textPath, b % 3 ? fresh() : undefined)
    if (kind === 'choose') form.set([...node, 'choice'], fresh())
    if (kind === 'insert') form.insert(rowsPath, b % 2 ? {} : { text: '' }, a % (count + 1))
    if (kind === 'copy') form.insert(rowsPath, { text: fresh(), rows: [{ text: fresh() }] }, 0)
    if (kind === 'remove' && count) form.remove(rowsPath, a % count)
    if (kind === 'move' && count) form.move(rowsPath, a % count, b % count)
    if (kind === 'transfer' && count) {
      const row = [...rowsPath, a % count].join()
      const targets = nodes.filter((other) => !`${other},`.startsWith(`${row},`))
      form.moveTo(rowsPath, a % count, [...targets[b % targets.length], 'rows'], 0)
    }
    if (kind === 'reset') form.reset()
  }
}

const ALL_KINDS = [...KINDS, 'overwrite', 'copy', 'transfer', 'reset']

test('alone, undo walks back through every state and redo walks forward again', () => {
  fc.assert(
    fc.property(fc.array(editOf(ALL_KINDS), { maxLength: 30, size: 'max' }), (edits) => {
      const form = newForm()
      const history = createHistory(form, { groupMs: 0 })
      const states = [form.values]
      form.on('commit', ({ origin }) => origin === 'local' && states.push(form.values))
      edits.forEach(author(form, MINE))

      const [back, forward] = [[form.values], [states[0]]]
      while (history.undo()) back.unshift(form.values)
      while (history.redo()) forward.push(form.values)
      expect(back).toEqual(states)
      expect(forward).toEqual(states)
    }),
    settings,
  )
})

/** Plays a session, and calls `check` with the peer's characters around each undo and redo. */
function play(session, check?) {
  const form = newForm()
  const history = createHistory(form, { groupMs: Infinity })
  const [me, peer] = [author(form, MINE), author(form, THEIRS)]
  const replay = (kind) => {
    const before = charactersOf(THEIRS, form.values)
    const didReplay = history[kind]()
    check?.(kind, before, charactersOf(THEIRS, form.values))
    return didReplay
  }
  for (const [who, edit] of session) {
    if (who === 'me') me(edit)
    else if (who === 'peer') form.batch(() => peer(edit), { origin: 'remote' })
    else replay(who)
  }
  while (replay('undo'));
  return form.values
}

const sessionOf = (mine, theirs) =>
  fc.array(
    fc.oneof(
      { weight: 3, arbitrary: fc.tuple(fc.constant('me'), editOf(mine)) },
      { weight: 3, arbitrary: fc.tuple(fc.constant('peer'), editOf(theirs)) },
      { weight: 2, arbitrary: fc.tuple(fc.constantFrom('undo', 'undo', 'redo')) },
    ),
    { maxLength: 50, size: 'max' },
  )

test('whatever anyone does, undo never removes or doubles what a peer wrote', () => {
  fc.assert(
    fc.property(sessionOf(ALL_KINDS, ALL_KINDS), (session) => {
      play(session, (kind, before, after) => {
        if (kind === 'undo') expect(after).toEqual(expect.arrayContaining(before))
        expect(after).toEqual([...new Set(after)])
      })
    }),
    settings,
  )
})

test('redoing edits that only added something removes nothing a peer wrote', () => {
  fc.assert(
    fc.property(sessionOf(['type', 'insert', 'copy', 'move'], ALL_KINDS), (session) => {
      play(session, (_kind, before, after) => expect(after).toEqual(before))
    }),
    settings,
  )
})

test('undoing everything leaves nothing that I typed or chose', () => {
  fc.assert(
    fc.property(sessionOf(KINDS, KINDS), (session) => {
      expect(charactersOf(MINE, play(session))).toEqual([])
    }),
    settings,
  )
})

test('steps and the changes of a peer lead to the same values in either order', () => {
  const changesBy = (first, edits) => {
    const form = newForm()
    const changes = []
    form.on('commit', (commit) => changes.push(...commit.changes))
    edits.forEach(author(form, first))
    return changes
  }
  const valuesAfter = (changes) => {
    const form = newForm()
    form.apply(changes)
    return form.values
  }
  const atRoot = editOf(KINDS).map(([kind, , a, b]) => [kind, 1, a, b])
  const edits = fc.array(atRoot, { maxLength: 6 })
  fc.assert(
    fc.property(edits, edits, (mine, theirs) => {
      const [steps, changes] = [changesBy(MINE, mine), changesBy(THEIRS, theirs)]
      const [stepsAfter, changesAfter] = transform(steps, changes, takeOutOwnContent)
      expect(valuesAfter([...changes, ...stepsAfter])).toEqual(
        valuesAfter([...steps, ...changesAfter]),
      )
    }),
    { ...settings, numRuns: 1000 },
  )
})
