import type { Segments } from './path.ts'
import { report, type State } from './state.ts'
import { handOut } from './store.ts'
import { isEqual, valueAt } from './value.ts'

export interface Listener {
  /** The event it listens to; none for a subscriber. */
  readonly event: string | undefined
  readonly path: Segments
  /** Unset once it has stopped listening, so that queued events pass it by. */
  call: ((event: never) => void) | undefined
  /** For `change`: the value it was last told of. */
  seen: unknown
}

/** A place in the tree of listeners. Unlike a field, it stays at its index when rows move. */
export interface Site {
  readonly listeners: Set<Listener>
  children?: Map<string, Site>
  woken: boolean
}

export const newSite = (): Site => ({ listeners: new Set(), children: undefined, woken: false })

/** Drops the sites along `path` that nobody listens at or under. */
function prune(site: Site, path: Segments, depth = 0): boolean {
  const key = `${path[depth]}`
  const child = depth < path.length && site.children?.get(key)
  if (child && prune(child, path, depth + 1)) site.children!.delete(key)
  return !site.listeners.size && !site.children?.size
}

export function listen(
  state: State,
  event: string | undefined,
  path: Segments,
  call: (event: never) => void,
): () => void {
  let listeners = state.observers
  if (!event || event === 'change' || event === 'commit') {
    let site = state.sites
    for (const segment of path) {
      const children = (site.children ??= new Map<string, Site>())
      children.set(`${segment}`, (site = children.get(`${segment}`) ?? newSite()))
    }
    listeners = site.listeners
  }
  const listener: Listener = { event, path, call, seen: event === 'change' && handOut(state, path) }
  listeners.add(listener)
  return () => {
    listener.call = undefined
    listeners.delete(listener)
    prune(state.sites, path)
  }
}

function wakeSite(state: State, site: Site | undefined, deep?: boolean): void {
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
  const { changes, origin, queue, woken, announced } = state
  const rest: typeof queue = []
  const subscribers: typeof queue = []
  for (const site of woken) {
    site.woken = false
    for (const listener of site.listeners) {
      const { event, path, seen: previous } = listener
      if (!event) subscribers.push([listener])
      else if (!changes.length) continue
      else if (event === 'commit') queue.push([listener, { changes, origin }])
      else if (!isEqual(previous, valueAt(state.values, path))) {
        rest.push([listener, { previous, next: (listener.seen = handOut(state, path)), origin }])
      }
    }
  }
  for (const deliveries of [rest, announced, subscribers]) {
    for (const delivery of deliveries) queue.push(delivery)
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
    state.queue = []
  }
}
