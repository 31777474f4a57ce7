import { isDeepStrictEqual } from 'node:util'
import { createForm, type Form } from '@formweave/core'
import { createHistory, type FormHistory } from '@formweave/ot'
import { joinRoom, type Conflict, type Room, type RoomStorage } from '@formweave/sync'
import type { Wire } from '../../../sync/test/network.ts'
import { Census, COMPUTED, LOCAL, nest, toJson, valueAt } from './census.ts'
import {
  isUnder,
  local,
  money,
  rulesFor,
  scopes,
  within,
  type Role,
  type Scope,
} from './order-form.ts'
import type { World } from './world.ts'

/** Who sits at a tab, which part of the document they see, and where their edits are kept. */
export interface Seat {
  name: string
  role: Role
  scope: Scope
  disk?: RoomStorage | undefined
}

/** One page, from loading to closing: a form, its room and its undo history. */
export class Tab {
  name: string
  role: Role
  form: Form
  history: FormHistory
  room!: Room
  wire?: Wire
  isReady = false
  #storage?: RoomStorage
  #isDead = false
  #locks = new Set<() => void>()
  #writes = 0
  /** What this user has entered. */
  #own = new Set<string>()
  /** What this user has entered or deleted that has yet to reach the disk, or without one the server. */
  #unsaved: string[] = []
  #action: 'edit' | 'other' | undefined
  #inspected: { values: unknown; census: Census } | undefined

  constructor(
    readonly world: World,
    readonly seat: Seat,
  ) {
    const { story } = world
    this.name = seat.name
    this.role = seat.role
    this.form = createForm({
      initialValues: scopes[seat.scope],
      fields: rulesFor(seat.scope, () => {
        if (this.#action !== 'edit') story.fail('unprompted', `${this.name} ran onEdit`)
      }),
      valueTypes: [money],
      onError: (error: any) => story.fail('error', error.stack),
    } as never) as Form
    this.history = createHistory(this.form, { groupMs: world.random.pick([0, 1000]) })
    this.form.on('commit', ({ origin, cause }) => {
      if (origin === 'remote' || this.#action) return
      story.fail('unprompted', `${this.name} made a commit with cause ${cause}`)
    })
    this.#storage = seat.disk && this.#slowed(seat.disk)
    this.#join()
  }

  /** The form's values, at their place in the document. */
  get values() {
    return nest(this.seat.scope, this.form.values)
  }

  /** The values that the form should have in common with the document. */
  get shared() {
    return toJson(this.form.values, [...LOCAL, ...COMPUTED])
  }

  get isRow() {
    return this.seat.scope === 'order.open.0'
  }

  /** A form for a row knows which row it is only once it is ready. */
  get canAct() {
    return this.room.status !== 'closed' && (this.isReady || !this.isRow)
  }

  /** What the open conflicts hold, or the form itself once its row is gone. */
  reported() {
    const lost = this.room.conflicts.map((conflict) => conflict.lost)
    return new Census(this.room.status === 'closed' ? [lost, this.form.values] : lost)
  }

  /** Checks what the form shows now, and returns its census. */
  inspect(before?: (census: Census) => void) {
    const { values } = this.form
    if (this.#inspected && this.#inspected.values === values) return this.#inspected.census
    const { ledger } = this.world
    const census = new Census(this.values)
    this.#inspected = { values, census }
    before?.(census)
    ledger.inspect(this.name, census)
    ledger.inspectComputed(this.name, this.values, ['', 'order'].includes(this.seat.scope))
    return census
  }

  /** The user enters something. */
  edit(description: string, work: () => unknown) {
    return this.#act('edit', description, work)
  }

  undo() {
    const { ledger, story } = this.world
    const { before, entered, deleted } = this.#act('other', 'undo()', this.history.undo)
    for (const token of deleted) {
      if (!this.#own.has(token)) story.fail('undo', `${this.name} took out a peer's ${token}`)
    }
    for (const token of entered) {
      // Both copies are counted. With a third entry, the one that was there may be a peer's undo.
      if (before.count(token) && ledger.timesEntered(token) <= 3) {
        story.fail('undo', `${this.name} brought back ${token}, which was there`)
      }
    }
  }

  redo() {
    this.#act('other', 'redo()', this.history.redo)
  }

  reset() {
    this.#act('other', 'reset()', () => this.form.reset())
  }

  /** As an application does with a record that it has fetched again. */
  rebase() {
    const { world } = this
    if (!world.hasDocument) return
    const record = this.isRow
      ? this.form.initialValues
      : valueAt(world.earlierValues(), this.seat.scope)
    if (!record) return
    const before = this.shared
    world.story.tell(`${this.name}: rebase(${JSON.stringify(record)})`)
    this.#run('other', () => this.form.rebase(record))
    if (this.isReady && !isDeepStrictEqual(this.shared, before)) {
      world.story.fail('rebase', `${this.name} now has ${JSON.stringify(this.shared)}`)
    }
  }

  /** Restores or dismisses a conflict. Either way its value is no longer owed by it. */
  resolveConflict() {
    const { random, ledger, story } = this.world
    const conflict = random.pick(this.room.conflicts)
    if (!conflict) return
    const lost = new Census(conflict.lost).sightings.map(({ token }) => token)
    const about = `${conflict.reason} ${conflict.path} ${JSON.stringify(conflict.lost)}`
    let isRestored = false
    if (random.chance(0.8) && !this.#showsElsewhere(conflict)) {
      const restore = () => (isRestored = conflict.restore())
      const { entered, after } = this.#act('edit', `restore ${about}`, restore, false)
      for (const token of entered) ledger.reclaim(token)
      if (isRestored && !lost.every((token) => after.count(token))) story.fail('restore', about)
    }
    if (isRestored) return
    story.tell(`${this.name}: dismiss ${about}`)
    conflict.dismiss()
    for (const token of lost) ledger.giveUp(token)
  }

  /** As when a component is mounted anew. */
  rejoin() {
    void this.room.leave()
    this.#join()
  }

  /** Call between steps, when every write that is due has been started. */
  noteSaved() {
    const { status } = this.room
    if (this.#storage ? !this.#writes && status !== 'connecting' : status === 'synced') {
      this.#unsaved = []
    }
  }

  /** Nothing more is sent or written. Keystrokes from the last instant are the only excusable loss. */
  crash() {
    this.#isDead = true
    for (const token of this.#unsaved) this.world.ledger.inDoubt.add(token)
    for (const release of this.#locks) release()
    this.wire?.cutClient()
    void this.room.leave()
  }

  /**
   * Whether the form has one of the lost rows in another list. One key may rightly be in two lists, so
   * a restore would add it there too, and it is for the user to see that it need not.
   */
  #showsElsewhere({ path, lost }: Conflict) {
    const place = [this.seat.scope, path].filter(Boolean).join('.')
    const list = place.replace(/\.\d+$/, '')
    const { sightings } = this.inspect()
    const own = sightings.find(({ token }) => token === new Census(lost).sightings[0]?.token)?.path
    const isReplaced = (at: string) =>
      list === place
        ? isUnder(at, place)
        : !!own && isUnder(at, own) && own.replace(/\.\d+$/, '') === list
    const rows = new Census(lost)
    return sightings.some(
      ({ kind, token, path: at }) => kind === 'row' && rows.count(token) && !isReplaced(at),
    )
  }

  /** `isNew` is false for an action that only brings back values which were entered before. */
  #act(
    action: 'edit' | 'other',
    description: string,
    work: () => unknown,
    isNew = action === 'edit',
  ) {
    const { ledger, story } = this.world
    const before = this.inspect()
    let change = { entered: [] as string[], deleted: [] as string[] }
    const line = story.lines.push(`${this.name}: ${description}`) - 1
    this.#run(action, work)
    const after = this.inspect((census) => {
      change = ledger.record(this, before, census)
      if (isNew) ledger.recordWholes(census)
    })
    const { entered, deleted } = change
    story.lines[line] += `  +[${entered.join(' ')}] -[${deleted.join(' ')}]`
    for (const token of entered) this.#own.add(token)
    this.#unsaved.push(...entered, ...deleted)
    return { before, after, entered, deleted }
  }

  #run(action: 'edit' | 'other', work: () => unknown) {
    this.#action = action
    try {
      work()
    } catch (error: any) {
      this.world.story.fail('error', error.stack)
    }
    this.#action = undefined
  }

  #join() {
    const { world, name } = this
    const { story } = world
    const { scope, role } = this.seat
    const room = (this.room = joinRoom(this.form, {
      socket: () => (this.wire = world.connect()).socket,
      token: role,
      collection: 'forms',
      id: 'doc',
      scope,
      local: within(scope, local),
      storage: this.#storage,
    }))
    const onReady = () => {
      this.isReady = true
      story.tell(`    ${name} is ready`)
    }
    this.isReady = false
    room.ready.then(onReady, () => {})
    room.on('error', ({ code, cause, stack }) => {
      if (code === 'FW_OFFLINE' && !cause) return story.tell(`    ${name} gets no answer`)
      story.fail('error', `${code} ${(cause as Error | undefined)?.stack ?? stack}`)
    })
    room.on('deleted', () => {
      story.tell(`    ${name} has lost its row`)
      if (!this.isRow) story.fail('error', `${name} takes the document for deleted`)
    })
    const held = new Map<number, Census>()
    room.on('conflict', ({ id, reason, path, lost }) => {
      // A field has one conflict, so a later loss there takes the place of one that has been told.
      const now = new Census(lost)
      for (const { token } of held.get(id)?.sightings ?? []) {
        if (!now.count(token)) world.ledger.giveUp(token)
      }
      held.set(id, now)
      story.tell(`    ${name} is told: ${reason} ${path} ${JSON.stringify(lost)}`)
      if (reason === 'rewritten') story.fail('error', `${name} lost track of the document`)
    })
  }

  /** The disk as this tab sees it: writes take time, and die with the tab. */
  #slowed(disk: RoomStorage): RoomStorage {
    const write =
      (method: 'append' | 'replace') => async (key: string, entries: readonly string[]) => {
        this.world.checkPrivate(entries.join())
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
