// The trials that every form library takes. Each runs in a process of its own.
import { deepEqual, equal } from 'node:assert/strict'
import { median } from '../harness/statistics.ts'
import { liveBytes, stopwatch, timeCycle } from '../harness/timing.ts'
import { layoutOf, table, type Layout, type Row, type Shape } from './layout.ts'
import { libraries, type LibraryName, type Mounted, type Screen } from './library.ts'
import { timeTyping, typingAfter } from './typing.ts'

const SCATTERED_FIELDS = 50

function blankScreen({ fields }: Layout): Screen {
  return fields.map(() => undefined)
}

function checkPristine(form: Mounted, { fields }: Layout, screen: Screen): void {
  const initials = fields.map((field) => field.initial)
  deepEqual(screen, initials, 'The subscribers do not show the initial values')
  equal(form.isDirty(), false, 'A form with its initial values is dirty')
}

/**
 * Milliseconds a keystroke. In `flipping`, each one makes a clean form dirty or a dirty one clean.
 * In `scattered`, each one goes to another field than the last.
 */
export async function keystroke(
  name: LibraryName,
  shape: Shape,
  size: number,
): Promise<Record<'first' | 'middle' | 'last' | 'scattered' | 'flipping', number>> {
  const layout = layoutOf(shape, size)
  const screen = blankScreen(layout)
  const form = (await libraries[name]())(layout)(screen)

  function timeField(index: number, textsAfter: (initial: string) => string[]): number {
    const field = layout.fields[index]!
    const type = form.typist(field)
    const time = timeTyping(textsAfter(field.initial), (text) => {
      type(text)
      return screen[index] === text && form.isDirty() === (text !== field.initial)
    })
    type(field.initial)
    checkPristine(form, layout, screen)
    return time
  }

  function timeScattered(): number {
    const typists = Array.from({ length: SCATTERED_FIELDS }, (_, nth) => {
      const index = (nth * size) / SCATTERED_FIELDS
      const field = layout.fields[index]!
      return { index, initial: field.initial, type: form.typist(field) }
    })
    const rounds = typists.map(({ initial }) => typingAfter(initial))
    const texts = rounds[0]!.flatMap((_, round) => rounds.map((each) => each[round]!))
    let turn = 0
    const time = timeTyping(texts, (text) => {
      const { index, type } = typists[turn++ % SCATTERED_FIELDS]!
      type(text)
      return screen[index] === text && form.isDirty()
    })
    for (const { type, initial } of typists) type(initial)
    checkPristine(form, layout, screen)
    return time
  }

  return {
    first: timeField(0, typingAfter),
    middle: timeField(size / 2, typingAfter),
    last: timeField(size - 1, typingAfter),
    scattered: timeScattered(),
    flipping: timeField(size / 2, (initial) => [`${initial}s`, initial]),
  }
}

/** The milliseconds it takes to create a form and subscribe its fields, and the bytes it keeps. */
export async function create(
  name: LibraryName,
  shape: Shape,
  size: number,
): Promise<{ time: number; heap: number }> {
  const layout = layoutOf(shape, size)
  const mount = (await libraries[name]())(layout)

  function sample(): { time: number; heap: number } {
    const screen = blankScreen(layout)
    const before = liveBytes()
    const elapsed = stopwatch()
    const form = mount(screen)
    const time = elapsed()
    const heap = liveBytes() - before
    checkPristine(form, layout, screen)
    return { time, heap }
  }

  // Kept to the end, as the engine drops optimised code along with the last object of its shape.
  const warmUp = mount(blankScreen(layout))
  const samples = [sample(), sample(), sample()]
  const total = stopwatch()
  while (samples.length < 11 && total() < 1_500) samples.push(sample())
  equal(warmUp.isDirty(), false)
  return {
    time: median(samples.map(({ time }) => time)),
    heap: median(samples.map(({ heap }) => heap)),
  }
}

/** Milliseconds to insert a row a quarter down a list, move it to three quarters, and remove it. */
export async function rows(
  name: LibraryName,
  height: number,
  width: number,
): Promise<Record<'insert' | 'move' | 'remove', number>> {
  const layout = table(height, width)
  const screen = blankScreen(layout)
  const list = await (await libraries[name]())(layout)(screen).list()
  const row = Object.fromEntries(layout.columns!.map((column) => [column, 'new']))
  const [from, to] = [height / 4, (height * 3) / 4]
  const cycle = {
    insert: () => list.insert(from, row),
    move: () => list.move(from, to),
    remove: () => list.remove(to),
  }

  const initialRows = layout.values.rows as Row[]
  const expected = {
    insert: initialRows.toSpliced(from, 0, row),
    move: initialRows.toSpliced(to, 0, row),
    remove: initialRows,
  }
  const times = await timeCycle(cycle)
  for (const phase of ['insert', 'move', 'remove'] as const) {
    await cycle[phase]()
    equal(list.length(), expected[phase].length, `The list's subscriber missed the ${phase}`)
    const texts = expected[phase].slice(0, height).flatMap(Object.values)
    deepEqual(screen, texts, `The fields' subscribers missed the ${phase}`)
  }
  return times
}
