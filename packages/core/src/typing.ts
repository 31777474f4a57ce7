import { editText, setValue, spliceAt } from './edits.ts'
import { wakeSite, type Site } from './listeners.ts'
import type { Segment } from './values/path-types.ts'
import type { Segments } from './values/path.ts'
import type { State } from './state.ts'
import { open } from './store.ts'
import { settle, transact } from './transaction.ts'
import { trigger } from './validation.ts'
import { valueAt, type Container } from './values/value.ts'

/**
 * The field that is being typed in, as its first keystroke left it: dirty, modified, and writable in
 * place. The next has nothing to look up and cannot fail, so it skips the walks and the journal.
 * Any other transaction, a snapshot or a new listener ends the run.
 */
export interface Typing {
  /** The path as the caller spells it, and as a change does. */
  readonly target: Segments
  readonly path: Segments
  readonly parent: Container
  readonly key: Segment
  readonly initial: unknown
  /** The sites that a change to the field wakes. */
  readonly sites: readonly Site[]
  value: unknown
}

/** The run of typing, if it is in the field at `target`. */
export function typingAt({ typing }: State, target: Segments): Typing | undefined {
  if (typing?.target.length !== target.length) return undefined
  for (let i = 0; i < target.length; i++) if (target[i] !== typing.target[i]) return undefined
  return typing
}

/** Whether `next` is the same kind of primitive as `previous`, and differs from it and `initial`. */
function keepsDirty(previous: unknown, next: unknown, initial: unknown): boolean {
  return (
    typeof next === typeof previous &&
    typeof next !== 'object' &&
    next !== previous &&
    next !== initial &&
    !Number.isNaN(next)
  )
}

/** Starts a run of typing if all that the open transaction did was a keystroke at `target`. */
function startTyping(state: State, target: Segments, value: unknown): void {
  const [change, another] = state.changes
  if (!change || another) return
  const { path } = change
  const initial = valueAt(state.initial, path)
  const isKeystroke =
    change.type === 'set' ? keepsDirty(change.previous, value, initial) : change.type === 'splice'
  if (!isKeystroke || value === initial) return
  const [parent, key] = open(state, path)
  const sites = state.woken.filter((site) => site.state ?? site.commit ?? site.change)
  state.typing = { target: [...target], path, parent, key, initial, sites, value }
}

/** `editText` if `isText`, otherwise `set`, as a transaction of its own or a part of the open one. */
export function typeInto(
  state: State,
  target: Segments,
  next: unknown,
  isText: boolean,
  caret?: number,
): void {
  const isOutermost = !state.origin
  const typing = isOutermost && typingAt(state, target)
  if (
    !typing ||
    !keepsDirty(typing.value, next, typing.initial) ||
    (isText && typeof next !== 'string')
  ) {
    return transact(state, () => {
      if (isText) editText(state, target, next as string, caret)
      else setValue(state, target, next)
      if (isOutermost) startTyping(state, target, next)
    })
  }

  const { path, value: previous } = typing
  typing.parent[typing.key] = typing.value = next
  state.version++
  state.origin = 'local'
  state.changes = [
    isText
      ? spliceAt(path, previous as string, next as string, caret)
      : { type: 'set', path, previous, next },
  ]
  for (const site of typing.sites) wakeSite(state, site)
  trigger(state, 'change')
  settle(state)
}
