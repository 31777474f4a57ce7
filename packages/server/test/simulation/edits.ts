import { valueAt } from './census.ts'
import { isUnder, LISTS, mayWrite, Money } from './order-form.ts'
import type { Weighted } from '../../../sync/test/simulation/random.ts'
import type { Tab } from './tab.ts'

/** How a run's users behave. */
export interface Habits {
  /** How often a character is one that the server refuses. */
  poisonRate: number
  /** How often a user edits what they may not, as code can. */
  trespassRate: number
  /** The choices on offer in each field, by the field's home. */
  offers: Map<string, string[]>
}

/** The edits that a user can make to their form as it is now. */
export function editsOf(tab: Tab, peers: Tab[], { poisonRate, trespassRate, offers }: Habits) {
  const { random, ledger } = tab.world
  const trespasses = random.chance(trespassRate)

  const character = () => {
    const fresh = ledger.newCharacter()
    if (random.chance(poisonRate)) ledger.poison.add(fresh)
    return fresh
  }
  const get = (path: string, user = tab) => valueAt(user.values, path)
  const rowsOf = (list: string): string[] =>
    (get(list) ?? []).map((_: any, i: number) => `${list}.${i}`)
  const inRows = (lists: string[], field: string) =>
    lists.flatMap(rowsOf).map((row) => `${row}.${field}`)
  const inItems = (field: string) => inRows(LISTS, field)
  const keyedLists = () => [...LISTS, ...inItems('parts')]
  const lists = () => [...keyedLists(), ...LISTS, 'contacts', 'tags']
  const texts = () => [
    ...['title', 'title', 'notes', 'comment', 'terms', 'address.city', 'address.$street'],
    ...[...rowsOf('tags'), ...inRows(['contacts'], 'name')],
    ...[...inItems('name'), ...inItems('note'), ...inRows(inItems('parts'), 'name')],
  ]
  const canEdit = (path: string, user = tab) =>
    isUnder(path, user.seat.scope) && (trespasses || mayWrite(user.role, path))
  /** An action on one of the paths that this user can edit. */
  const at = (paths: () => string[], action: (path: string) => unknown) => () => {
    const path = random.pick(paths().filter((each) => canEdit(each)))
    if (path) action(path)
  }
  const atRow = (paths: () => string[], action: (list: string, index: () => number) => unknown) =>
    at(
      () => paths().filter((list) => get(list)?.length),
      (list) => action(list, () => random.below(get(list).length)),
    )

  /** While it is set, calls join one batch. */
  let batch: string[] | undefined
  /** Calls a method of a user's form. `paths` start at the document's root. */
  function call(method: string, path: string, args: unknown[], user = tab) {
    const all = [inForm(path, user), ...args]
    const description = `${method}(${JSON.stringify(all).slice(1, -1)})`
    const work = () => (user.form as any)[method](...all)
    if (!batch) return void user.edit(description, work)
    batch.push(description)
    work()
  }
  const inForm = (path: string, { seat }: Tab) =>
    path.slice((seat.scope && seat.scope.length + 1) || 0)
  const set = (path: string, value: unknown) => call('set', path, [value])

  /** Replaces up to `removed` characters by `inserted` new ones, each a keystroke of its own. */
  const type = (removed: number, inserted: number) => (path: string) => {
    const characters = [...(get(path) ?? '')]
    const index = random.below(characters.length + 1)
    const isChanged = characters.splice(index, removed).length > 0
    tab.form.focus(inForm(path, tab))
    for (let i = 0; i < inserted; i++) {
      characters.splice(index + i, 0, character())
      call('editText', path, [characters.join('')])
    }
    if (isChanged && !inserted) call('editText', path, [characters.join('')])
  }
  /** This user and a peer replace the same character by the same other one. */
  function correctTogether(path: string) {
    const wrong = random.pick([...(get(path) ?? '')] as string[])
    const sees = (peer: Tab) =>
      peer.isReady && peer.canAct && !peer.isRow && get(path, peer) === get(path)
    const peer = random.pick(peers.filter((each) => canEdit(path, each) && sees(each)))
    if (!wrong || !peer || !tab.isReady || ledger.timesEntered(wrong) > 1) return
    const right = character()
    const text = get(path).replace(wrong, right)
    for (const user of [tab, peer]) call('editText', path, [text], user)
    ledger.share(right)
  }
  function typeSecret(path: string) {
    const secret = ledger.newCharacter()
    ledger.secrets.add(secret)
    call('editText', path, [secret])
  }
  /** Everyone is offered the same few choices in a field, so that they often tick the same. */
  function toggle(path: string) {
    const home = path === 'colours' ? path : get(path.replace(/options$/, 'sku'))
    const offered = offers.get(home) ?? []
    if (!offered.length || random.chance(0.3))
      offers.set(home, [character(), ...offered.slice(0, 2)])
    const choice = random.pick(offers.get(home)!)
    const ticked: string[] = get(path) ?? []
    const others = ticked.filter((other) => other !== choice)
    if (others.length < ticked.length) set(path, others)
    else set(path, random.chance(0.5) ? [...ticked, choice] : [choice, ...ticked])
  }

  function newRow(list: string) {
    if (list === 'tags') return character()
    const name = random.chance(0.7) ? character() : ''
    if (list === 'contacts') return { name }
    return { [LISTS.includes(list) ? 'sku' : 'id']: `r${ledger.newNumber()}`, name }
  }
  const insertRow = at(lists, (list) => {
    call('insert', list, [newRow(list), random.below(rowsOf(list).length + 1)])
  })
  const removeRow = atRow(lists, (list, index) => call('remove', list, [index()]))
  const moveTo = atRow(keyedLists, (list, index) => {
    const alike = LISTS.includes(list) ? LISTS : inItems('parts')
    const target = random.pick(alike.filter((other) => other !== list && canEdit(other)))
    if (!target) return
    call('moveTo', list, [index(), inForm(target, tab), random.below(rowsOf(target).length + 1)])
  })
  /** Sets a whole list, as code that filters, sorts, adds to and renumbers its rows does. */
  const setList = (removes: boolean) =>
    atRow(keyedLists, (list, index) => {
      let rows = [...get(list)]
      if (removes) rows.splice(index(), 1)
      if (random.chance(0.5)) rows.reverse()
      if (removes && LISTS.includes(list) && random.chance(0.5)) {
        rows = rows.map((row) => ({ ...row, quantity: ledger.newNumber() }))
      }
      if (random.chance(0.5)) rows.splice(random.below(rows.length + 1), 0, newRow(list))
      set(list, rows)
    })

  const among =
    (...paths: string[]) =>
    () =>
      paths
  const fill = (paths: () => string[], value: () => unknown) =>
    at(paths, (path) => set(path, value()))
  const wholeTexts = () => ['phone', 'phone', 'size.width', 'size.height', ...inItems('code')]
  const optional = () =>
    ['notes', 'comment', 'terms', 'tags', 'address', 'colours', 'size'].filter(
      (path) => path !== tab.seat.scope,
    )
  const choose = fill(among('country', 'city'), character)
  function inBatch() {
    const calls: string[] = (batch = [])
    const work = () => [removeRow(), at(texts, type(1, 2))(), insertRow(), choose()]
    tab.edit('batch', () => tab.form.batch(work))
    tab.world.story.tell(`  of ${calls.join(', ')}`)
    batch = undefined
  }

  const deleting: Weighted = [
    [2, at(texts, type(1 + random.below(3), 0))],
    [2, at(texts, type(2, 1))],
  ]
  /** Edits that always merge, whatever others do among them. */
  const merging: Weighted = [
    [9, at(texts, type(0, 1 + random.below(3)))],
    // Two people who delete and type at one spot make two corrections, of which only one stands.
    ...(tab.name === 'A' ? deleting : []),
    [1, at(among('terms'), (path) => set(path, `${get(path) ?? ''}${character()}`))],
    [4, at(() => ['colours', 'colours', ...inItems('options')], toggle)],
    [3, insertRow],
    [2, atRow(lists, (list, index) => call('move', list, [index(), index()]))],
    [1, atRow(lists, (list, index) => call('swap', list, [index(), index()]))],
    [1, setList(false)],
    [1, at(() => ['secret', ...inItems('pin')], typeSecret)],
    [1, () => tab.rebase()],
  ]
  const clashing: Weighted = [
    ...deleting,
    [1.5, at(texts, correctTogether)],
    [4, at(wholeTexts, type(random.below(2), 1 + random.below(2)))],
    [1, fill(wholeTexts, () => character() + character())],
    [2, choose],
    [2, removeRow],
    [3, moveTo],
    [1.5, setList(true)],
    [1, fill(texts, character)],
    [
      1,
      fill(
        () => inItems('quantity'),
        () => ledger.newNumber(),
      ),
    ],
    [0.5, fill(among('due'), () => (random.chance(0.2) ? null : new Date(ledger.newNumber())))],
    [1, fill(among('price'), () => new Money(character()))],
    [1.5, fill(optional, () => random.pick([undefined, null]))],
    [0.5, fill(among('size'), () => ({ width: character(), height: character() }))],
    [0.5, fill(among('address'), () => ({ city: character() }))],
    [0.5, fill(among('tags'), () => [character(), character()])],
    [0.3, () => tab.reset()],
    [1, inBatch],
    [3, () => tab.undo()],
    [1, () => tab.redo()],
    [1.5, () => tab.resolveConflict()],
  ]
  return { merging, clashing }
}
