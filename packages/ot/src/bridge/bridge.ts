import { formatPath, isEqual, parsePath } from '@formweave/core'
import type { Cause, CommitEvent, Form, Path, Segment } from '@formweave/core'
import { changesSince, clone, decodeKey, isContainer, pathError } from '@formweave/core/internal'
import { peekAt, reportError, startsWith, writeAs } from '@formweave/core/internal'
import { encode, fromDocument } from '../document.ts'
import { applyOp } from '../json0/apply.ts'
import { invertOp, type Json, type Op } from '../json0/op.ts'
import { Answers } from './answers.ts'
import { applyToForm, decodeOver, followRows } from './incoming.ts'
import { LocalFields } from './local.ts'
import { applyChanges, encodePath } from './outgoing.ts'
import { Removed } from './removed.ts'
import { fillGap, findScope, narrow, nest, parseScope, widen } from './scope.ts'

/** The options of {@link createBridge}. */
export interface BridgeOptions {
  /** Gets one op for each commit that changes the document, except those that came from it. */
  send(op: Op): void
  /** Where the form's values stand in the document, so that several forms can share one. */
  readonly scope?: Path
  /** Paths of the form, with `*` for any index or key, whose values never leave this device. */
  readonly local?: readonly Path[]
  /** Gets the error for a value that is not sent, such as `NaN`. Omitted: the form reports it. */
  onError?(error: Error): void
}

/** Keeps a form and a json0 document in step. Its methods need no `this`. */
export interface Bridge {
  /**
   * Applies a remote op, already transformed, as one commit. It is never echoed. An op that does
   * not fit throws and changes nothing.
   */
  receive(op: Op): void
  /**
   * Adopts a document as the form's values and initial values. `unconfirmed` is an op of this
   * user's that the values keep on top of it. A document that lacks the scope leaves the form as it
   * is, and gets the scope with the next edit.
   */
  load(snapshot: unknown, unconfirmed?: Op): void
  /** The form as a document of its own: its shared values, at its scope. */
  snapshot(): Json
  /** A field's path in the document; `undefined` if it is local, or the scope's row is gone. */
  toDocumentPath(path: Path): readonly Segment[] | undefined
  /** The field at a path of the document; `undefined` if that is outside the scope. */
  toFormPath(path: readonly Segment[]): string | undefined
  /** Stops sending and receiving. The form keeps its values. */
  dispose(): void
}

/** The options of {@link createRoomBridge}. */
interface RoomBridgeOptions extends Omit<BridgeOptions, 'send'> {
  /** Also gets the cause of the commit that the op stands for. */
  send(op: Op, cause: Cause): void
  /** Whether the server lets this user write the field. */
  canWrite?(path: Path): boolean
}

/** A bridge with what only a room needs of it. */
export interface RoomBridge extends Bridge {
  /** As `receive`, for an op that takes back edits of this user's that were refused. */
  rollBack(op: Op): void
  /** The values that a part of a document stands for, with the form's `valueTypes`. */
  decode(part: unknown): unknown
  /** As `decode`, for the value at `path` of the form, with the local and computed parts of `current`. */
  decodeOver(part: unknown, path: Path, current: unknown): unknown
  /** As `decode`, for a row that comes back to `path`, with the local values that it had. */
  decodeRemoved(part: unknown, path: Path): unknown
  /** Whether the form shows a listener's value that is not sent, as the server would only refuse it again. */
  isHolding(): boolean
  /** `values` as the form's part of a document. What that cannot hold is left out, and refused. */
  encode(values: unknown, refuse?: (error: Error) => void): Json
  /** Earlier `values` of the form as a document, and the op that leads from there to the present ones. */
  editsSince(values: unknown): { document: Json; op: Op }
}

/**
 * Translates a form's commits into json0 ops and back, over any transport.
 *
 * @example
 * ```ts
 * const bridge = createBridge(form, { send: (op) => client.submit(op) })
 * client.onRemoteOp(bridge.receive)
 * ```
 */
export function createBridge<Values>(target: Form<Values>, options: BridgeOptions): Bridge {
  // `send` may be a method that would take a second argument for something else.
  return createRoomBridge(target as Form, { ...options, send: (op) => options.send(op) })
}

export function createRoomBridge(form: Form, options: RoomBridgeOptions): RoomBridge {
  const patterns = (options.local ?? []).map(parsePath)
  const initialScope = parseScope(options.scope ?? '')
  let scope = initialScope
  let isDisposed = false

  /** Reported only once an edit is out, so that a throw cannot leave it half sent. */
  const errors: Error[] = []
  const report = (error: Error): void => void errors.push(error)
  function flushErrors(): void {
    for (const error of errors.splice(0)) {
      if (options.onError) options.onError(error)
      else reportError(form, error)
    }
  }

  const local = new LocalFields(form, patterns, report)
  const removed = new Removed(form, local)
  const answers = new Answers({
    send,
    report,
    canWrite: (path) => options.canWrite?.(path) ?? true,
    isFocusedAt: form.isFocusedAt,
  })
  /** The scope's part of the document, as every op so far has left it, with the held steps on top. */
  let shared: Json = encode(form.values, [], local) ?? {}
  if (errors.length && !options.onError) throw errors[0]!
  flushErrors()

  function send(op: Op, cause: Cause): void {
    const { path, gap } = scope
    if (!path) return report(pathError(initialScope.path!, 'the document has no row for the form'))
    scope = { path }
    if (gap) answers.held = []
    options.send(gap ? [fillGap(path, gap, clone(shared))] : widen(path, op), cause)
  }

  function sendCommit(commit: CommitEvent): void {
    const { changes, origin, cause } = commit
    removed.note(commit)
    if (origin === 'remote') return
    const { document, op } = applyChanges(form, local, shared, changes)
    shared = document
    if (op.length) answers.pass(op, cause)
    flushErrors()
  }

  /** Gives the form the values that `json` stands for. */
  function show(json: Json): void {
    followRows(form, local, () => form.set(decodeOver(form, local, json, peekAt(form, []))))
  }

  /** Runs `write`, and forgets how it moved local fields if it throws. */
  function attempt(write: () => void): void {
    const { strays } = local
    try {
      write()
    } catch (error) {
      local.strays = strays
      throw error
    }
  }

  /** Applies an op that is relative to the scope. */
  function applyInside(op: Op, cause: Cause): void {
    const applied = applyOp(shared, op)
    shared = applied.document
    if (!applied.op.length) return
    const write = (): void => {
      try {
        applyToForm(form, local, applied.op, cause === 'rollback' ? removed.takeOwn : undefined)
      } catch {
        // The form cannot follow step by step where it holds a date or a refused value.
        show(shared)
      }
    }
    const commit = (): void => attempt(() => writeAs(form, 'remote', cause, write))
    try {
      if (cause === 'rollback') answers.rollBack(applied.op, commit)
      else commit()
    } catch (error) {
      // The op fits the document, but gives values that no form can hold.
      shared = applyOp(shared, invertOp(applied.op)).document
      throw error
    }
  }

  function receive(op: Op, cause: Cause): void {
    if (isDisposed) return
    const previous = [scope, answers.held] as const
    const [nextScope, inside] = narrow(scope, op)
    scope = nextScope
    try {
      applyInside(answers.held.length ? [...answers.clearFor(inside), ...inside] : inside, cause)
    } catch (error) {
      ;[scope, answers.held] = previous
      throw error
    }
    flushErrors()
  }

  function load(snapshot: unknown, unconfirmed: Op = []): void {
    if (isDisposed) return
    if (!isContainer(snapshot)) throw pathError([], 'a document must be an object or an array')
    const [confirmedScope, initial] = findScope(scope.path ?? initialScope.path!, snapshot as Json)
    const [nextScope, inside] = narrow(confirmedScope, unconfirmed)
    const previous = [scope, shared] as const
    const next = applyOp(clone(initial ?? shared), inside).document
    const write = (): void => {
      // Read first: the rebase may take a row out that the values keep, and its local fields with it.
      const values = decodeOver(form, local, next, form.values)
      if (initial) {
        const initialValues = decodeOver(form, local, initial, form.initialValues)
        followRows(form, local, () => form.rebase(initialValues))
      }
      followRows(form, local, () => form.set(values))
    }
    ;[scope, shared] = [nextScope, next]
    if (!initial && !inside.length) return
    let takeBack: Op
    try {
      takeBack = answers.load(() => attempt(() => writeAs(form, 'remote', 'load', write)))
    } catch (error) {
      ;[scope, shared] = previous
      throw error
    }
    applyInside(takeBack, 'rollback')
    flushErrors()
  }

  const stop = form.on('commit', sendCommit)
  return {
    receive: (op) => receive(op, 'peer'),
    rollBack: (op) => receive(op, 'rollback'),
    decode: (part) => fromDocument(part, local.types),
    encode: (values, refuse = () => {}) =>
      encode(values, [], { types: local.types, omit: local.omit, refuse }) ?? {},
    decodeOver: (part, path, current) =>
      decodeOver(form, local, part as Json, current, parsePath(path)),
    decodeRemoved: (part, path) =>
      decodeOver(form, local, part as Json, undefined, parsePath(path), removed.take),
    isHolding: () =>
      answers.held.length > 0 &&
      !isEqual(shared, applyOp(clone(shared), invertOp(answers.held)).document),
    load,
    snapshot: () => nest(scope.path ?? initialScope.path!, clone(shared)),
    editsSince(values) {
      const silent = new LocalFields(form, patterns, () => {})
      const path = scope.path ?? initialScope.path!
      const document = encode(values, [], silent) ?? {}
      const { op } = applyChanges(form, silent, clone(document), changesSince(form, values))
      return { document: nest(path, document), op: widen(path, op) }
    },
    toDocumentPath(path) {
      const segments = parsePath(path)
      if (!scope.path || local.omit(segments)) return undefined
      return [...scope.path, ...encodePath(shared, segments)]
    },
    toFormPath(path) {
      const prefix = scope.path
      if (!prefix || !startsWith(path, prefix)) return undefined
      return formatPath(path.slice(prefix.length).map(decodeKey))
    },
    dispose() {
      isDisposed = true
      stop()
    },
  }
}
