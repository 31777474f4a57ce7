import { formatPath, parsePath } from '@formweave/core'
import type { CommitEvent, Form, Path, Segment } from '@formweave/core'
import { applyOp } from './apply.ts'
import { encodePath, replay, toComponents } from './changes.ts'
import { decodeKey, encode, fromDocument } from './document.ts'
import { clone, isContainer, pathError } from './json.ts'
import { coversAll, descend, keepLocal, parsePatterns } from './local.ts'
import { invertOp, type Component, type Json, type Op } from './op.ts'
import { enter, fillGap, narrow, nest, parseScope } from './scope.ts'

/** The options of {@link createBridge}. */
export interface BridgeOptions {
  /** Gets one op for each commit that changes the document, except those that came from it. */
  send(op: Op): void
  /** Where the form's values stand in the document, so that several forms can share one. */
  readonly scope?: Path
  /** Paths of the form, with `*` for any index or key, whose values never leave this device. */
  readonly local?: readonly Path[]
  /** Gets the error for a value that a document cannot hold. Omitted: the form reports it. */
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
  const form = target as Form
  const local = parsePatterns(options.local ?? [])
  const home = parseScope(options.scope ?? '')
  let scope = home
  let isDisposed = false

  /** Runs `work` to its end, and only then reports the values it refused. */
  function refusing(work: (refuse: (error: Error) => void) => void): void {
    const errors: Error[] = []
    work((error) => errors.push(error))
    for (const error of errors) {
      if (!options.onError) throw error
      options.onError(error)
    }
  }

  /** The scope's part of the document, as every op so far has left it. */
  let shared: Json = null
  refusing((refuse) => (shared = encode(form.values, [], local, refuse) ?? {}))

  const decode = (part: Json, current: unknown): unknown =>
    keepLocal(fromDocument(part), current, local)

  function publish({ changes, origin }: CommitEvent): void {
    if (origin === 'remote') return
    refusing((refuse) => {
      const op: Component[] = []
      for (const change of changes) {
        const components = toComponents(change, shared, local, refuse)
        const applied = applyOp(shared, components)
        shared = applied.document
        op.push(...applied.op)
      }
      const { path, gap } = scope
      if (!op.length) return
      if (!path) return refuse(pathError(home.path!, 'the document has no row for the form'))
      scope = { path }
      if (gap) options.send([fillGap(path, gap, clone(shared))])
      else options.send(path.length ? op.map((step) => ({ ...step, p: [...path, ...step.p] })) : op)
    })
  }

  function receive(op: Op): void {
    if (isDisposed) return
    const [nextScope, inside] = narrow(scope, op)
    const applied = applyOp(shared, inside)
    shared = applied.document
    const write = (): void => {
      try {
        for (const component of applied.op) replay(form, component, local)
      } catch {
        // The form cannot follow step by step where it holds a date or a refused value.
        form.set(decode(shared, form.values))
      }
    }
    const previousScope = scope
    scope = nextScope
    try {
      if (applied.op.length) form.batch(write, { origin: 'remote' })
    } catch (error) {
      // The op fits the document, but gives values that no form can hold.
      shared = applyOp(shared, invertOp(applied.op)).document
      scope = previousScope
      throw error
    }
  }

  function load(snapshot: unknown, unconfirmed: Op = []): void {
    if (isDisposed) return
    if (!isContainer(snapshot)) throw pathError([], 'a document must be an object or an array')
    const [confirmedScope, initial] = enter(scope.path ?? home.path!, snapshot as Json)
    const [nextScope, inside] = narrow(confirmedScope, unconfirmed)
    const previous = [scope, shared] as const
    const next = applyOp(clone(initial ?? shared), inside).document
    const write = (): void => {
      const values = decode(next, form.values)
      if (initial) form.rebase(decode(initial, form.initialValues))
      form.set(values)
    }
    ;[scope, shared] = [nextScope, next]
    try {
      if (initial || inside.length) form.batch(write, { origin: 'remote' })
    } catch (error) {
      ;[scope, shared] = previous
      throw error
    }
  }

  const stop = form.on('commit', publish)
  return {
    receive,
    load,
    snapshot: () => nest(scope.path ?? home.path!, clone(shared)),
    toDocumentPath(path) {
      const segments = parsePath(path)
      if (!scope.path || coversAll(segments.reduce(descend, local))) return undefined
      return [...scope.path, ...encodePath(shared, segments)]
    },
    toFormPath(path) {
      const prefix = scope.path
      if (!prefix?.every((segment, i) => `${segment}` === `${path[i]}`)) return undefined
      return formatPath(path.slice(prefix.length).map(decodeKey))
    },
    dispose() {
      isDisposed = true
      stop()
    },
  }
}
