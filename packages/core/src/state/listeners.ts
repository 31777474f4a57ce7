// Listeners, in a tree by path. A write marks ("wakes") the nodes that it concerns, and when its
// transaction ends their listeners are queued and called.
import type { CommitEvent } from '../types.ts'
import type { Segment } from '../values/path-types.ts'
import type { Segments } from '../values/path.ts'
import { isEqual, readAt } from '../values/value.ts'
import { empty } from './journal.ts'
import { handOut, type Store } from './store.ts'

export interface Listeners extends Store {
  readonly options: { readonly onError?: (error: unknown) => void }
  readonly listeners: ListenerNode
  /** The nodes that the open transaction has woken. */
  readonly woken: ListenerNode[]
  /** The listeners to all other events than a node has, and the open transaction's such events. */
  readonly observers: Listener[]
  readonly announced: Delivery[]
  /** Events on their way to listeners. */
  readonly queue: Delivery[]
}

interface Delivery {
  readonly listener: Listener
  readonly event: unknown
}

interface Listener {
  readonly event: string
  readonly path: Segments
  /** Unset once it has stopped listening, so that queued events pass it by. */
  call: ((event: never) => void) | undefined
  /** For `change`: the value it was last told of. */
  seen: unknown
}

/** A place in the tree of listeners. Unlike a field, it stays at its index when rows move. */
export interface ListenerNode {
  /** Subscribers, and the listeners to the two events that a change of value raises. */
  state: Listener[] | undefined
  commit: Listener[] | undefined
  change: Listener[] | undefined
  /** Not a `Map`, in which `0` and `'0'` would differ. */
  children: Record<Segment, ListenerNode> | undefined
  /** How many listeners there are here and below. At none, the node is dropped. */
  count: number
  woken: boolean
}

export function newListenerNode(): ListenerNode {
  const none = undefined
  return { state: none, commit: none, change: none, children: none, count: 0, woken: false }
}

/** Counts a listener in or out along `path`, and returns the node there. */
function nodeAt(state: Listeners, path: Segments, added: 1 | -1): ListenerNode {
  let node = state.listeners
  for (const segment of path) {
    const children = (node.children ??= Object.create(null) as Record<Segment, ListenerNode>)
    node = children[segment] ??= newListenerNode()
    if (!(node.count += added)) delete children[segment]
  }
  return node
}

/** Listens to `event` at `path`, or with `'state'` subscribes. */
export function listen(
  state: Listeners,
  event: string,
  path: Segments,
  call: (event: never) => void,
): () => void {
  const node = nodeAt(state, path, 1)
  const listener: Listener = { event, path, call, seen: event === 'change' && handOut(state, path) }
  let listeners = state.observers
  if (event !== 'state' && event !== 'commit' && event !== 'change') listeners.push(listener)
  else if (node[event]) (listeners = node[event]).push(listener)
  // Most sites have one listener, and pushing onto an empty array would reserve room for many.
  else listeners = node[event] = [listener]
  return () => {
    if (!listener.call) return
    listener.call = undefined
    listeners.splice(listeners.indexOf(listener), 1)
    nodeAt(state, path, -1)
  }
}

function wakeNode(state: Listeners, node: ListenerNode | undefined, deep?: boolean): void {
  if (node?.woken === false) {
    node.woken = true
    state.woken.push(node)
  }
  if (deep) for (const key in node?.children) wakeNode(state, node.children[key], deep)
}

/** Notes that state changed at `path`, hence for its ancestors, and if `deep` for all under it. */
export function wake(state: Listeners, path: Segments, deep?: boolean): ListenerNode | undefined {
  let node: ListenerNode | undefined = state.listeners
  for (const segment of path) {
    wakeNode(state, node)
    node = node?.children?.[segment]
  }
  wakeNode(state, node, deep)
  return node
}

/** Notes that other rows now stand at the indices from `first` to `last`. */
export function wakeRows(state: Listeners, path: Segments, first: number, last: number): void {
  const rows = wake(state, path)?.children
  while (rows && first <= last) wakeNode(state, rows[first++], true)
}

/** Takes back all waking since `state.woken` had this length. */
export function unwake(state: Listeners, length: number): void {
  for (const node of state.woken.splice(length)) node.woken = false
}

/** Raises an event, to be delivered when the transaction ends. */
export function announce(state: Listeners, name: string, event: object): void {
  for (const listener of state.observers) {
    if (listener.event === name) state.announced.push({ listener, event })
  }
}

/** Queues a finished transaction's events: `commit`, `change`, those announced, then subscribers. */
export function enqueue(state: Listeners, commit: CommitEvent): void {
  const { changes, origin, cause } = commit
  const { queue, woken } = state
  if (changes.length) {
    for (const node of woken)
      if (node.commit) for (const listener of node.commit) queue.push({ listener, event: commit })
    for (const node of woken) {
      if (!node.change) continue
      for (const listener of node.change) {
        const { path, seen: previous } = listener
        if (isEqual(previous, readAt(state.values, path))) continue
        const next = (listener.seen = handOut(state, path))
        queue.push({ listener, event: { previous, next, origin, cause } })
      }
    }
  }
  for (const delivery of state.announced) queue.push(delivery)
  for (const node of woken) {
    node.woken = false
    if (node.state) for (const listener of node.state) queue.push({ listener, event: undefined })
  }
}

/** Passes on an error that has no caller to go to. */
export function report(state: Listeners, error: unknown): void {
  ;(state.options.onError ?? console.error)(error)
}

/** Calls the queued listeners in order, including those that their own writes add. */
export function deliver(state: Listeners): void {
  try {
    for (const { listener, event } of state.queue) {
      try {
        listener.call?.(event as never)
      } catch (error) {
        report(state, error)
      }
    }
  } finally {
    empty(state.queue)
  }
}
