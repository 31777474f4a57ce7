import type { Form } from '@formweave/core'
import type { Peer } from '../presence/peers.ts'
import type { RoomError } from '../protocol.ts'
import { isNamed } from '../storage/storage.ts'
import type { Conflict } from './conflicts.ts'
import type { RoomController } from './controller.ts'
import type { RoomStatus } from './events.ts'
import { openRoom } from './join-room.ts'
import { clearForm, forgetLastRoom, isSameDocument } from './rejoin.ts'
import type { Room, RoomOptions } from './room.ts'

/** What a component shows of a room, at one moment. */
export interface RoomState<Values = unknown> {
  /** The room; `undefined` until it is joined, and so always on a server. */
  readonly room: Room<Values> | undefined
  /** The room's status; `'connecting'` while there is none. */
  readonly status: RoomStatus
  /** Whether the form holds the document yet. */
  readonly isReady: boolean
  /**
   * What has closed the room, such as denied access. While the status is not `'closed'`, what is
   * keeping values from the server and has not passed by itself. Being offline is no error.
   */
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
   * Puts the form in the room that `options` name, or in none. It joins anew only for another
   * document or another user, so this can be called at every render. In none, the form keeps its
   * values: at sign-out, first call the room's `leave({ reset: true })`.
   */
  join(options: RoomOptions | undefined): void
}

/** A form's stay in one room. */
interface Stay {
  readonly controller: RoomController
  /** The options with which it joined, and the latest that named the same room. */
  readonly first: RoomOptions
  latest: RoomOptions
  /** The token with which it last connected, once it has. */
  sent?: { readonly token: string | undefined }
}

const UNJOINED = {
  room: undefined,
  status: 'connecting',
  isReady: false,
  error: undefined,
  peers: [],
  conflicts: [],
} as const

const isSameRoom = (a: RoomOptions, b: RoomOptions): boolean =>
  isSameDocument(a, b) && a.connection === b.connection

/** A function that is written inline is new at each render, so all functions count as one token. */
const hasOtherToken = ({ token: a }: RoomOptions, { token: b }: RoomOptions): boolean =>
  a !== b && (typeof a !== 'function' || typeof b !== 'function')

/**
 * Whether `b` is for another user than `a`, going by the storage. One of the app's own may be made
 * anew at each render, so its being another object counts only if the token or the name differs too.
 */
function isOtherUser(a: RoomOptions, b: RoomOptions): boolean {
  if (!a.storage || a.storage === b.storage) return false
  if (!b.storage || isNamed(a.storage) || isNamed(b.storage)) return true
  return hasOtherToken(a, b) || a.user?.name !== b.user?.name
}

const tokenOf = async ({ token }: RoomOptions): Promise<string | undefined> =>
  typeof token === 'function' ? token() : token

/**
 * The last stay of each form, and its initial values from before the first. Kept by form, not by
 * store, because a form can outlive the component that shares it.
 */
const lastStays = new WeakMap<object, { readonly stay: Stay; readonly defaults: unknown }>()

/** The rooms of `form` as a store: all that a framework's `useRoom` needs. It joins none by itself. */
export function watchRoom<Values>(form: Form<Values>): RoomStore<Values> {
  const listeners = new Set<() => void>()
  let state: RoomState<Values> = UNJOINED
  let current: Stay | undefined

  function update(changed: Partial<RoomState<Values>>): void {
    const keys = Object.keys(changed) as (keyof RoomState)[]
    if (keys.every((key) => changed[key] === state[key])) return
    state = { ...state, ...changed }
    for (const listener of [...listeners]) listener()
  }

  function leave(): void {
    const { room } = state
    current = undefined
    update(UNJOINED)
    void room?.leave()
  }

  /** Nothing of one document or user may reach the next: a room creates a missing document from its form. */
  function enter(options: RoomOptions, isNewUser = false): void {
    leave()
    const { stay: last, defaults = form.initialValues } = lastStays.get(form) ?? {}
    isNewUser ||= !!last && isOtherUser(last.first, options)
    const isReturn = !!last && !isNewUser && isSameRoom(last.first, options)
    if (last && !isReturn) {
      void last.controller.leave(false)
      clearForm(form as Form, defaults)
    }
    if (isNewUser) forgetLastRoom(form as Form)

    const { room, controller } = openRoom(form, {
      ...options,
      async token() {
        stay.sent = { token: await tokenOf(stay.latest) }
        return stay.sent.token
      },
    })
    const stay: Stay = (current = { controller, first: options, latest: options })
    lastStays.set(form, { stay, defaults })
    if (isReturn) controller.client.replica.assignTo(last.controller.client.replica.userId)

    const report = (changed?: Partial<RoomState<Values>>): void => {
      if (current !== stay) return
      const { status, peers, conflicts, error } = controller.notifier.state
      const isExpected = error?.code === 'FW_CLOSED' && state.isReady
      update({ status, peers, conflicts, error: isExpected ? undefined : error, ...changed })
    }
    room.subscribe(() => {
      if (controller.notifier.state.error?.code !== 'FW_USER_CHANGED') return report()
      queueMicrotask(() => current === stay && enterAsNewUser(stay))
    })
    room.ready.then(
      () => report({ isReady: true }),
      () => {},
    )
    update({ room, status: room.status })
  }

  /** The server has said that the user is another, so the new room need not guess whose record to open. */
  function enterAsNewUser({ controller, latest }: Stay): void {
    enter(latest, true)
    current?.controller.client.replica.assignTo(controller.client.address.transport.userId)
  }

  function renew(stay: Stay, options: RoomOptions): void {
    const previous = stay.latest
    const hasNewToken = !options.connection && hasOtherToken(previous, options)
    const hasNewStorage = options.storage !== previous.storage
    // The last token may be what closed the room.
    const code = state.status === 'closed' && state.error?.code
    const isRetry = hasNewToken && code && code !== 'FW_DELETED' && code !== 'FW_CLOSED'
    if (isRetry || isOtherUser(stay.first, options) || (hasNewStorage && !previous.storage)) {
      return enter(options)
    }
    stay.latest = options
    if (hasNewToken) {
      stay.controller.reauthenticate()
    } else if (hasNewStorage && stay.sent && typeof options.token === 'function') {
      const { token } = stay.sent
      tokenOf(options).then(
        (next) => next !== token && current === stay && enter(stay.latest, true),
        () => {},
      )
    }
  }

  return {
    get: () => state,
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    join(options) {
      if (!options) leave()
      else if (current && isSameRoom(current.first, options)) renew(current, options)
      else enter(options)
    },
  }
}
