import { formatPath, type Form } from '@formweave/core'
import type { Peer } from '../presence/peers.ts'
import type { RoomError } from '../protocol.ts'
import type { Conflict } from './conflicts.ts'
import type { RoomStatus } from './events.ts'
import { joinRoom } from './join-room.ts'
import type { Room, RoomOptions } from './room.ts'

/** What a component shows of a room, at one moment. */
export interface RoomState<Values = unknown> {
  /** The room; `undefined` until it is joined, and so always on a server. */
  readonly room: Room<Values> | undefined
  /** The room's status; `'connecting'` while there is none. */
  readonly status: RoomStatus
  /** Whether the form holds the document yet. */
  readonly isReady: boolean
  /** What closed the room, such as denied access. */
  readonly error: RoomError | undefined
  readonly peers: readonly Peer[]
  readonly conflicts: readonly Conflict[]
}

/** A form's place in one room after another, as a store. Its methods need no `this`. */
export interface RoomStore<Values = unknown> {
  /** The state now. It keeps its identity until something in it changes. */
  get(): RoomState<Values>
  /** Calls `listener` when the state changes. Returns a function that stops it. */
  subscribe(listener: () => void): () => void
  /**
   * Puts the form in the room that `options` name, or in none. Options that name the document it
   * is already in only renew the `token`, so this can be called at every render.
   */
  join(options: RoomOptions | undefined): void
}

/** The latest options that named the room a store is in. */
interface Joined {
  options: RoomOptions
}

const UNJOINED = {
  room: undefined,
  status: 'connecting',
  isReady: false,
  error: undefined,
  peers: [],
  conflicts: [],
} as const

const addressOf = ({ url, connection, collection, id, scope = [] }: RoomOptions): unknown[] => [
  url?.toString(),
  connection,
  collection,
  id,
  formatPath(scope),
]

const isSameDocument = (a: RoomOptions, b: RoomOptions): boolean =>
  addressOf(a).every((part, i) => part === addressOf(b)[i])

/**
 * The last document that each form was in, and its initial values from before the first. Kept by form,
 * not by store, because a form can outlive the component that shares it.
 */
const lastDocuments = new WeakMap<object, { readonly last: RoomOptions; readonly blank: unknown }>()

/** A room creates a missing document from its form, so one document's values must not reach the next. */
function clearOtherDocument(form: Form, options: RoomOptions): void {
  const { last, blank } = lastDocuments.get(form) ?? { last: options, blank: form.initialValues }
  lastDocuments.set(form, { last: options, blank })
  if (!isSameDocument(last, options)) form.batch(() => form.reset(blank), { origin: 'remote' })
}

/** The rooms of `form` as a store: all that a framework's `useRoom` needs. It joins none by itself. */
export function watchRoom<Values>(form: Form<Values>): RoomStore<Values> {
  const listeners = new Set<() => void>()
  let state: RoomState<Values> = UNJOINED
  let joined: Joined | undefined

  function update(changed: Partial<RoomState<Values>>): void {
    const keys = Object.keys(changed) as (keyof RoomState)[]
    if (keys.every((key) => changed[key] === state[key])) return
    state = { ...state, ...changed }
    for (const listener of [...listeners]) listener()
  }

  function enter(options: RoomOptions): Joined {
    const latest = { options }
    clearOtherDocument(form as Form, options)
    const room = joinRoom(form, {
      ...options,
      token() {
        const { token } = latest.options
        return typeof token === 'function' ? token() : token
      },
    })
    const report = (changed?: Partial<RoomState<Values>>): void => {
      const { status, peers, conflicts } = room
      if (state.room === room) update({ status, peers, conflicts, ...changed })
    }
    room.subscribe(() => report())
    room.on('error', (error) => room.status === 'closed' && report({ error }))
    room.ready.then(
      () => report({ isReady: true }),
      (error: RoomError) => report({ error }),
    )
    update({ room, status: room.status })
    return latest
  }

  return {
    get: () => state,
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    join(options) {
      if (joined && options && isSameDocument(joined.options, options)) {
        joined.options = options
        return
      }
      const { room } = state
      joined = undefined
      update(UNJOINED)
      void room?.leave()
      if (options) joined = enter(options)
    },
  }
}
