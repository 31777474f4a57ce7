// `rebase` for a form in a room. There the document is newer than any record that the app fetches, and
// a clean field may hold a peer's work, so fresh data must not reach the shared fields.
import { mergeIn, rebase, setInitial, type Baseline } from '../baseline.ts'
import { adopt, replace } from '../edits.ts'
import { stateOf } from './inside.ts'
import { assign } from '../state/journal.ts'
import { handOut } from '../state/store.ts'
import type { Form } from '../types.ts'
import { inherits } from '../validation/rules.ts'
import { freeze, inherit } from '../values/copy.ts'
import { reconcile } from '../values/diff.ts'
import { merge, type MergeMeaning } from '../values/merge.ts'
import { parsePath, startsWith, type Segments } from '../values/path.ts'
import { matchRows } from '../values/rows.ts'
import { areAlike, childOf, haveSameShape, isEqual, isList } from '../values/value.ts'
import { keysOf, valueAt } from '../values/value.ts'

/** Whether a path leads to shared values, or lies within them. */
type IsShared = (path: Segments) => boolean

/** By form, one test for each of its rooms. */
const rooms = new WeakMap<Baseline, Set<IsShared>>()

/** The forms in which no peer has edited since this user's last submit ended. */
const undisturbed = new WeakSet<Baseline>()

/** `mine`, with the fields that are not shared taken from `merged`. */
function takeUnshared(
  state: Baseline,
  isShared: IsShared,
  path: Segments,
  mine: unknown,
  merged: unknown,
): unknown {
  if (!isShared(path)) return merged
  if (!areAlike(mine, merged)) return mine
  const sources = isList(mine) && matchRows(merged as [], mine, state.declared.rowKeysAt(path))
  let result = mine
  for (const key of keysOf(mine, merged)) {
    const source = sources ? sources[key as number]! : key
    if (source === -1) continue
    const own = childOf(mine, key)
    const next = takeUnshared(state, isShared, [...path, key], own, childOf(merged, source))
    if (next === own) continue
    if (result === mine) result = inherit(isList(mine) ? [...mine] : { ...mine }, mine) as never
    result[key] = next
  }
  return result
}

/** Whether `next` has a shared field as it was `before` the edit that was `sent`. */
function lacksEdit(
  isShared: IsShared,
  path: Segments,
  [before, sent, next]: readonly unknown[],
): boolean {
  if (!isShared(path) || isEqual(before, sent)) return false
  if (!haveSameShape(before, sent) || !haveSameShape(before, next)) return isEqual(before, next)
  return keysOf(sent, before).some((key) =>
    lacksEdit(
      isShared,
      [...path, key],
      [before, sent, next].map((value) => childOf(value, key)),
    ),
  )
}

/**
 * The server's `answer`, with the fields of `sent` that it lacks. The handler may never have had them,
 * as they were disabled or the schema dropped them, and they must not be removed for everyone.
 */
function completed(
  state: Baseline,
  path: Segments,
  sent: unknown,
  answer: unknown,
  unsaved: unknown,
): unknown {
  const isEdited: MergeMeaning['isEdited'] = (_, __, at, theirs) =>
    theirs === undefined && (typeof at.at(-1) === 'string' || inherits(state, at, 'disabled'))
  return freeze(merge({ ...state.declared, isEdited }, path, sent, sent, answer, unsaved))
}

function rebaseShared(state: Baseline, path: Segments, nextInitial: unknown): void {
  const isShared: IsShared = (at) => [...rooms.get(state)!].some((test) => test(at))
  if (state.origin === 'remote' || !isShared(path)) return rebase(state, path, nextInitial)
  const next = adopt(state, nextInitial, path)
  const { save, declared } = state
  const initial = valueAt(state.initial, path)
  const unsaved = valueAt(state.unsaved ?? state.initial, path)

  // The answer to this user's submit is merged against what was sent, so it spares every later edit.
  // It is told from an older record by showing the edits that were sent.
  const [before, sent] = save ? [initial, valueAt(save.saved, path)] : [unsaved, initial]
  const isAnswer =
    declared.isEdited(merge(declared, path, sent, before, next, unsaved), next, path) &&
    !lacksEdit(isShared, path, [before, sent, next])
  const answer = completed(state, path, sent, next, unsaved)
  // After the handler it may as well be a refetch of a peer's save, whose edits come by the room.
  const isOwn =
    save ||
    (undisturbed.has(state) &&
      !reconcile(path, sent, answer, declared).some(({ type }) => type === 'insert'))
  if (isAnswer && isOwn) return rebase(state, path, answer)

  if (state.options.validateOnInit) assign(state, state, 'triggered', true)
  const { cause = 'rebase' } = state
  const mine = handOut(state, path)
  const merged = merge(declared, path, initial, mine, next, unsaved)
  replace(state, path, freeze(takeUnshared(state, isShared, path, mine, merged)), false)
  state.cause = cause
  // A running submit still saves what it was sent.
  setInitial(state, path, next, sent, save && valueAt(save.kept, path))
  if (!save || save.isLeft) return
  save.takeAsAnswer = () => {
    mergeIn(state, path, sent, answer, unsaved)
    setInitial(state, path, answer)
  }
  setTimeout(() => (save.takeAsAnswer = undefined))
}

/**
 * Keeps `rebase` off the fields of `form` for which `isShared` holds, unless it brings the answer to
 * this user's submit. Returns a function that ends that.
 */
export function guardShared(form: Form, isShared: IsShared): () => void {
  const state = stateOf(form)
  const base = parsePath(form.path)
  const fromRoot: IsShared = (path) =>
    (startsWith(path, base) || startsWith(base, path)) && isShared(path.slice(base.length))
  const tests = rooms.get(state) ?? new Set()
  rooms.set(state, tests.add(fromRoot))
  state.rebase = rebaseShared
  const stops = [
    form.root.on('submitted', () => undisturbed.add(state)),
    form.root.on('commit', ({ origin }) => origin === 'remote' && undisturbed.delete(state)),
    () => tests.delete(fromRoot),
  ]
  return () => stops.forEach((stop) => stop())
}
