import type { Segments } from './values/path.ts'
import { empty, report, type State } from './state.ts'
import { handOut } from './store.ts'
import { isEqual, valueAt } from './values/value.ts'

export interface Listener {
  readonly event: string
  readonly path: Segments
  /** Unset once it has stopped listening, so that queued events pass it by. */
  call: ((event: never) => void) | undefined
  /** For `change`: the value it was last told of. */
  seen: unknown
}

/** A place in the tree of listeners. Unlike a field, it stays at its index when rows move. */
export interface Site {
  /** Subscribers, and the listeners to the two events that a change of value raises. */
  state: Listener[] | undefined
  commit: Listener[] | undefined
  change: Listener[] | undefined
  children: Map<string, Site> | undefined
  /** How many listeners there are here and below. At none, the site is dropped. */
  count: number
  woken: boolean
}

export function newSite(): Site {
  const none = undefined
  return { state: none, commit: none, change: none, children: none, count: 0, woken: false }
}

/** Counts a listener in or out along `path`, and returns the site there. */
function siteAt(state: State, path: Segments, added: 1 | -1): Site {
  let site = state.sites
  for (const segment of path) {
    const key = `${segment}`
    const children = (site.children ??= new Map<string, Site>())
    site = children.get(key) ?? newSite()
    if (!site.count) children.set(key, site)
    if (!(site.count += added)) children.delete(key)
  }
  return site
}

/** Listens to `event` at `path`, or with `'state'` subscribes. */
export function listen(
  state: State,
  event: string,
  path: Segments,
  call: (event: never) => void,
): () => void {
  state.typing = undefined
  const site = siteAt(state, path, 1)
  const listener: Listener = { event, path, call, seen: event === 'change' && handOut(state, path) }
  let listeners = state.observers
  if (event !== 'state' && event !== 'commit' && event !== 'change') listeners.push(listener)
  else if (site[event]) (listeners = site[event]).push(listener)
  // Most sites have one listener, and pushing onto an empty array would reserve room for many.
  else listeners = site[event] = [listener]
  return () => {
    if (!listener.call) return
    listener.call = undefined
    listeners.splice(listeners.indexOf(listener), 1)
    siteAt(state, path, -1)
  }
}

export function wakeSite(state: State, site: Site | undefined, deep?: boolean): void {
  if (site?.woken === false) {
    site.woken = true
    state.woken.push(site)
  }
  if (deep) site?.children?.forEach((child) => wakeSite(state, child, deep))
}

/** Notes that state changed at `path`, hence for its ancestors, and if `deep` for all under it. */
export function wake(state: State, path: Segments, deep?: boolean): Site | undefined {
  let site: Site | undefined = state.sites
  for (const segment of path) {
    wakeSite(state, site)
    site = site?.children?.get(`${segment}`)
  }
  wakeSite(state, site, deep)
  return site
}

/** Notes that other rows now stand at the indices from `first` to `last`. */
export function wakeRows(state: State, path: Segments, first: number, last: number): void {
  const rows = wake(state, path)?.children
  while (rows && first <= last) wakeSite(state, rows.get(`${first++}`), true)
}

/** Takes back all waking since `state.woken` had this length. */
export function unwake(state: State, length: number): void {
  for (const site of state.woken.splice(length)) site.woken = false
}

/** Raises an event, to be delivered when the transaction ends. */
export function announce(state: State, name: string, event: object): void {
  for (const listener of state.observers) {
    if (listener.event === name) state.announced.push([listener, event])
  }
}

/** Queues a finished transaction's events: `commit`, `change`, those announced, then subscribers. */
export function enqueue(state: State): void {
  const { changes, origin, queue, woken } = state
  if (changes.length) {
    for (const site of woken) {
      site.commit?.forEach((listener) => queue.push([listener, { changes, origin }]))
    }
    for (const site of woken) {
      site.change?.forEach((listener) => {
        const { path, seen: previous } = listener
        if (isEqual(previous, valueAt(state.values, path))) return
        queue.push([listener, { previous, next: (listener.seen = handOut(state, path)), origin }])
      })
    }
  }
  for (const delivery of state.announced) queue.push(delivery)
  for (const site of woken) {
    site.woken = false
    if (site.state) for (const listener of site.state) queue.push([listener])
  }
}

/** Calls the queued listeners in order, including those that their own writes add. */
export function deliver(state: State): void {
  try {
    for (const [listener, event] of state.queue) {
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
