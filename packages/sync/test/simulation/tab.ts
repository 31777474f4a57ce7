import { createForm, type Form } from '@formweave/core'
import { createHistory } from '@formweave/ot'
import { joinRoom, type Room, type RoomStorage } from '../../src/index.ts'
import type { Wire } from '../network.ts'
import { initialValues, local } from './edits.ts'
import { tokensIn } from './ledger.ts'
import type { World } from './world.ts'

/** One page, from loading to closing: a form, its room and its undo history. */
export class Tab {
  form: Form
  history: ReturnType<typeof createHistory>
  room!: Room
  wire?: Wire
  #storage?: RoomStorage
  #isDead = false
  #locks = new Set<() => void>()
  #writes = 0
  /** What this user has entered, and the part of it that has yet to reach the disk. */
  #own = new Set<string>()
  #unsaved: string[] = []
  #isUndoing = false

  constructor(
    readonly world: World,
    readonly disk: RoomStorage | undefined,
  ) {
    const onError = (error: any) => world.problems.push(error.stack)
    this.form = createForm({ initialValues, onError }) as Form
    this.history = createHistory(this.form, { groupMs: 0 })
    this.form.on('commit', ({ changes, origin }) => {
      if (origin === 'remote') return
      const { entered, deleted } = world.ledger.record(changes)
      if (this.#isUndoing && [...deleted].some((token) => !this.#own.has(token))) {
        world.problems.push(`undo removed what a peer wrote: ${JSON.stringify(changes)}`)
      }
      for (const token of entered) this.#own.add(token)
      this.#unsaved.push(...entered)
    })
    this.#storage = disk && this.#slowed(disk)
    this.#join()
  }

  undo() {
    this.#isUndoing = true
    this.history.undo()
    this.#isUndoing = false
  }

  /** Restores or dismisses a conflict. Either way its value is no longer owed by it. */
  resolveConflict() {
    const { random, ledger } = this.world
    const conflict = random.pick(this.room.conflicts)
    if (!conflict) return
    const lost = tokensIn(conflict.lost)
    const before = tokensIn(this.form.values)
    if (random.chance(0.8) && conflict.restore()) {
      for (const token of new Set(lost)) if (!before.includes(token)) ledger.reclaim(token)
      const shown = tokensIn(this.form.values)
      if (!lost.every((token) => shown.includes(token))) this.world.problems.push('not restored')
    } else {
      conflict.dismiss()
      for (const token of lost) ledger.giveUp(token)
    }
  }

  /** As when a component is mounted anew. */
  rejoin() {
    void this.room.leave()
    this.#join()
  }

  /** Call between steps, when every write that is due has been started. */
  noteSaved() {
    if (!this.#writes && this.room.status !== 'connecting') this.#unsaved = []
  }

  /** Nothing more is sent or written. Keystrokes from the last instant are the only excusable loss. */
  crash() {
    this.#isDead = true
    for (const token of this.#unsaved) this.world.ledger.giveUp(token)
    for (const release of this.#locks) release()
    this.wire?.cutClient()
    void this.room.leave()
  }

  #join() {
    const { world } = this
    const socket = () => (this.wire = world.connect()).socket
    const storage = this.#storage
    this.room = joinRoom(this.form, { socket, collection: 'forms', id: 'doc', local, storage })
    this.room.on('error', (error) => {
      // These rows have no keys, so one that a peer edits while its removal is refused is not known again.
      if (error.message.includes('its local values could not be restored')) return
      world.problems.push(`${error.code} ${(error.cause as any)?.stack ?? error.stack}`)
    })
    const told = new Map<number, string[]>()
    this.room.on('conflict', ({ id, lost, reason }) => {
      // A field has one conflict, so a later loss there takes the place of one that has been told.
      const tokens = tokensIn(lost)
      for (const token of told.get(id) ?? [])
        if (!tokens.includes(token)) world.ledger.giveUp(token)
      told.set(id, tokens)
      if (reason === 'rewritten') world.problems.push('the room lost track of the document')
    })
  }

  /** The disk as this tab sees it: writes take time, and die with the tab. */
  #slowed(disk: RoomStorage): RoomStorage {
    const write =
      (method: 'append' | 'replace') => async (key: string, entries: readonly string[]) => {
        this.world.checkDiscreet(entries)
        this.#writes++
        await new Promise<void>((resolve) => this.world.chores.push(resolve))
        if (!this.#isDead) await disk[method](key, entries)
        this.#writes--
      }
    const claim = async (key: string) => {
      const release = this.#isDead ? () => {} : await disk.claim(key)
      if (!release) return undefined
      const unlock = () => this.#locks.delete(unlock) && release()
      this.#locks.add(unlock)
      return unlock
    }
    return { ...disk, claim, append: write('append'), replace: write('replace') }
  }
}
