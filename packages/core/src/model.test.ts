import fc from 'fast-check'
import { deepStrictEqual as equal } from 'node:assert'
import { expect, test } from 'vitest'
import {
  Model,
  allPaths,
  applyChange,
  clone,
  get,
  has,
  isObject,
  put,
  same,
} from '../test/model.ts'
import { createForm, invertChange } from './index.ts'

const start = {
  a: 'text',
  b: { a: 1, b: null },
  rows: [
    { a: 'one', rows: ['x', 'y'] },
    { a: 'two', rows: [] },
    { a: 'two', rows: [] },
  ],
}
const watched = [
  ...allPaths(start),
  ['c'],
  ['c', 'a'],
  ['b', 'b', 'a'],
  ['rows', 3],
  ['rows', 3, 'a'],
]

const text = fc.string({ unit: fc.constantFrom('a', 'b', '😀', '😁'), maxLength: 4 })
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(text, fc.constantFrom(0, 1, null, true, new Date(0), new Date(1))),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value'), { noNullPrototype: true }),
  ),
}))

/**
 * Each write picks its target from the current values by the numbers `n`, and says what the form
 * is to do and what the values must then be.
 */
const writes = {
  set({ values, pick, any, value }) {
    const path = pick(any.slice(1))
    return path && { call: ['set', path.join('.'), value], values: put(values, path, value) }
  },
  unset({ values, pick, any }) {
    const path = pick(any.filter((at) => typeof at.at(-1) === 'string'))
    return path && { call: ['set', path, undefined], values: put(values, path, undefined) }
  },
  setNew({ values, pick, any, value, n }) {
    const parent = pick(any.filter((at) => isObject(get(values, at)) && !get(values, at).c))
    const path = parent && [...parent, 'c', ...[[], ['a'], [0, 'b']][n[1] % 3]]
    if (!path || get(values, [...parent, 'c']) != null) return undefined
    return { call: ['set', path, value], values: put(values, path, value) }
  },
  reorder({ values, pick, lists, n }) {
    const path = pick(lists)
    const rank = (i) => ((i + 1) * n[2]) % 7
    const order = path && [...get(values, path).keys()].filter((i) => i !== n[1] % 5)
    const reorder = (rows) => order.toSorted((a, b) => rank(a) - rank(b)).map((i) => rows[i])
    return (
      path && {
        act: (form) => form.set(path, reorder(form.get(path))),
        values: put(values, path, reorder(get(values, path))),
      }
    )
  },
  editText({ values, pick, any, text, n }) {
    const path = pick(any.filter((at) => typeof get(values, at) === 'string'))
    // Where emptying leads depends on how the field started, which the tests of blanks cover.
    text ||= 'b'
    return path && { call: ['editText', path, text, n[1] % 9], values: put(values, path, text) }
  },
  insert({ values, pick, lists, value, n }) {
    const path = pick(lists)
    const index = path && n[1] % (get(values, path).length + 1)
    return (
      path && {
        call: ['insert', path, value, index],
        changes: [{ type: 'insert', path, index, value }],
      }
    )
  },
  remove({ values, pick, full, row }) {
    const path = pick(full)
    const index = path && row(path, 1)
    const change = { type: 'remove', path, index, value: path && get(values, path)[index] }
    return path && { call: ['remove', path, index], changes: [change] }
  },
  move({ pick, full, row }) {
    const path = pick(full)
    if (!path) return undefined
    const [from, to] = [row(path, 1), row(path, 2)]
    return {
      call: ['move', path, from, to],
      changes: from === to ? [] : [{ type: 'move', path, from, to }],
    }
  },
  swap({ values, pick, full, row }) {
    const path = pick(full)
    if (!path) return undefined
    const [a, b, rows] = [row(path, 1), row(path, 2), get(values, path)]
    const order = [...rows.keys()].with(a, b).with(b, a)
    return {
      call: ['swap', path, a, b],
      values: put(
        values,
        path,
        order.map((from) => rows[from]),
      ),
      instead(model) {
        if (a === b) return
        model.values = this.values
        model.rearrange(path, rows.length, order)
        model.follow({ type: 'move', path, from: 0, to: 0 }, model.isEdit)
      },
    }
  },
  undo({ values, log }) {
    const changes = clone(log.slice(-1)).map(invertChange)
    return {
      call: ['apply', changes],
      values: changes.length ? applyChange(values, changes[0]) : values,
    }
  },
  focus: ({ values, pick, any }) => ({
    call: ['focus', pick(any)],
    values,
    after: (model) => model.focus(pick(any)),
  }),
  blur: ({ values, pick, any }) => ({
    call: ['blur', pick(any)],
    values,
    after: (model) => model.blur(pick(any)),
  }),
  resetAt({ values, initial, pick, any, value, n }) {
    const path = pick(
      any.filter((at) => get(initial, at) !== undefined && sameKinds(at, values, initial)),
    )
    const given = path.length && n[1] % 2 ? value : undefined
    const next = given === undefined ? get(initial, path) : given
    return {
      call: path.length ? ['resetAt', path, given] : ['reset'],
      values: put(values, path, next),
      isEdit: false,
      after(model) {
        model.initial = put(initial, path, next)
        model.forget(path)
      },
    }
  },
  rebase({ values, initial, value }) {
    // A fresh value for one key, unless it and the user's are both containers and would be merged.
    const isClean = same(values.a, initial.a)
    if (!isClean && typeof values.a === 'object' && typeof value === 'object') return undefined
    const next = { ...initial, a: value }
    return {
      call: ['rebase', next],
      values: isClean ? put(values, ['a'], value) : values,
      isEdit: false,
      after(model) {
        model.initial = clone(next)
        model.wake([], true)
      },
    }
  },
}

const sameKinds = (path, a, b) =>
  path.every(
    (_, i) => Array.isArray(get(a, path.slice(0, i))) === Array.isArray(get(b, path.slice(0, i))),
  )

const write = fc.record({
  kind: fc.constantFrom(...Object.keys(writes)),
  n: fc.array(fc.nat(255), { minLength: 3, maxLength: 3 }),
  value,
  text,
})
const step = fc.record({
  batch: fc.oneof(
    { arbitrary: fc.tuple(write), weight: 3 },
    { arbitrary: fc.array(write, { maxLength: 4 }), weight: 1 },
  ),
  origin: fc.constantFrom('local', 'local', 'remote', 'history'),
  fails: fc.constantFrom(false, false, false, false, true),
  peek: fc.nat(255),
})

function plan({ kind, n, ...rest }, model, log) {
  const { values, initial } = model
  const any = allPaths(values)
  const lists = any.filter((path) => Array.isArray(get(values, path)))
  const planned = writes[kind]({
    ...rest,
    ...{ n, values, initial, any, lists, log },
    full: lists.filter((path) => get(values, path).length),
    pick: (paths) => paths[n[0] % paths.length],
    row: (path, i) => n[i] % get(values, path).length,
  })
  if (!planned) return undefined
  planned.values ??= planned.changes.reduce((root, change) => applyChange(root, change), values)
  planned.act ??= (form) => form[planned.call[0]](...planned.call.slice(1))
  return planned
}

/** Plays a batch on a twin of the form, one commit a write, so that the model can follow each. */
function rehearse({ batch, origin }, model, twin) {
  return batch.flatMap((each) => {
    const planned = plan(each, model, twin.log)
    if (!planned) return []
    const { length } = twin.log
    twin.form.batch(() => planned.act(twin.form), { origin })
    const changes = twin.log.slice(length)
    if (planned.changes) expect(changes).toEqual(planned.changes)
    model.isEdit = planned.isEdit ?? origin !== 'remote'
    if (planned.instead) planned.instead(model)
    else for (const change of changes) model.follow(change, model.isEdit)
    planned.after?.(model)
    expect(model.values).toEqual(planned.values)
    return planned
  })
}

function loggedForm() {
  const form = createForm({ initialValues: start })
  const log = []
  form.on('commit', ({ changes }) => log.push(...changes))
  return { form, log }
}

/** Makes the writes of a batch that is to fail, which the model never hears of. */
function playAndFail({ batch }, form, model, keep) {
  const view = { values: model.values, initial: model.initial }
  for (const each of batch) {
    const planned = plan(each, view, [])
    planned?.act(form)
    Object.assign(view, { values: planned?.values ?? view.values, initial: form.initialValues })
    if (each.n[0] % 2) keep(form.values)
  }
  throw new Error('Called off')
}

// These run many thousands of times, where Node's assertions are much the quicker.
function compare(form, model, keyOfRow) {
  for (const path of [...watched, ...allPaths(model.values)]) {
    const isDirty = !same(get(model.values, path), get(model.initial, path))
    equal(
      [path, form.isDirtyAt(path), form.isTouchedAt(path), form.isModifiedAt(path)],
      [path, isDirty, has(model.touched, path), has(model.modified, path)],
    )
  }
  equal(form.focusedPath, model.focused?.join('.'))
  equal(form.initialValues, model.initial)
  for (const { path, ids } of model.rowIds) {
    const keys = form.keysAt(path)
    equal(new Set(keys).size, ids.length)
    equal(
      keys,
      ids.map((id, i) => (keyOfRow[id] ??= keys[i])),
    )
  }
}

function run(steps) {
  const [{ form, log }, twin] = [loggedForm(), loggedForm()]
  const model = new Model(start, watched)
  const [snapshots, woken, changed, keyOfRow] = [[], [], [], {}]
  const keep = (snapshot) => snapshots.push([snapshot, clone(snapshot)])
  for (const path of watched) form.subscribe(path, () => woken.push(path.join('.')))
  // A change listener takes snapshots. With none near the root, most writes there are in place.
  const listened = watched.filter((path) => path.length > 2 || path[0] === 'a')
  for (const path of listened)
    form.on('change', path, ({ cause: _, ...event }) => changed.push(event))
  form.on('commit', keep)

  for (const step of steps) {
    const { origin } = step
    const before = model.values
    model.woken.clear()
    if (step.fails) {
      expect(() => form.batch(() => playAndFail(step, form, model, keep))).toThrow('Called off')
    } else {
      const planned = rehearse(step, model, twin)
      form.batch(() => planned.forEach(({ act }) => act(form)), { origin })
    }

    expect(woken.splice(0).sort()).toEqual([...model.woken].sort())
    const byPath = (a, b) => a.path.localeCompare(b.path)
    expect(changed.splice(0).sort(byPath)).toEqual(
      listened
        .map((path) => ({
          path: path.join('.'),
          previous: get(before, path),
          next: get(model.values, path),
          origin,
        }))
        .filter(({ previous, next }) => !same(previous, next))
        .sort(byPath),
    )
    compare(form, model, keyOfRow)
    const paths = allPaths(model.values)
    const peeked = paths[step.peek % paths.length]
    keep(form.get(peeked))
    expect(form.get(peeked)).toEqual(get(model.values, peeked))
  }

  expect(form.values).toEqual(model.values)
  expect(log.reduce((values, change) => applyChange(values, change), start)).toEqual(model.values)
  form.apply(log.toReversed().map(invertChange))
  expect(form.values).toEqual(start)
  for (const [snapshot, copy] of snapshots) expect(snapshot).toEqual(copy)
}

test('any sequence of writes agrees with a naive model', { timeout: 600_000 }, () => {
  const steps = fc.array(step, { minLength: 1, maxLength: 25, size: 'max' })
  fc.assert(fc.property(steps, run), { seed: 1, numRuns: Number(process.env.MODEL_RUNS ?? 200) })
})
