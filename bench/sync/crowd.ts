// Editors who type at their own pace, whether or not the server keeps up.
import { deepEqual } from 'node:assert/strict'
import { setTimeout } from 'node:timers/promises'
import { seededRandom } from '../harness/random.ts'
import { median, percentile } from '../harness/statistics.ts'
import { until } from '../harness/until.ts'
import { blankTexts, clients, type ClientName, type Editor, type Join } from './editor.ts'

export { cpuTime } from '../harness/timing.ts'

const WARM_UP_MS = 3_000
const WINDOW_MS = 3_000
const WINDOWS = 3
const FIELDS = 50

/** An editor, who types in a field of their own. */
interface Typist {
  readonly editor: Editor
  readonly field: string
  readonly peers: number
  /** When each of the field's characters was typed. */
  readonly typedAt: number[]
}

const rooms: Typist[][] = []
/** The delay of each character to each peer, by the window in which it was typed. */
const delays = Array.from({ length: WINDOWS }, (): number[] => [])
let start = 0
let undelivered = 0

function deliver(typedAt: number): void {
  undelivered--
  delays[Math.floor((typedAt - start - WARM_UP_MS) / WINDOW_MS)]?.push(performance.now() - typedAt)
}

async function fillRoom(join: Join, urls: string[], id: string, size: number): Promise<Typist[]> {
  const initial = blankTexts(FIELDS)
  const typists = new Map<string, Typist>()
  for (const [index, field] of Object.keys(initial).slice(0, size).entries()) {
    const seen = new Map<string, number>()
    const onText = (changed: string, { length }: string): void => {
      if (changed === field) return
      for (let i = seen.get(changed) ?? 0; i < length; i++) {
        deliver(typists.get(changed)!.typedAt[i]!)
      }
      seen.set(changed, length)
    }
    const editor = await join({ url: urls[index % urls.length]!, id, initial, onText })
    typists.set(field, { editor, field, peers: size - 1, typedAt: [] })
  }
  return [...typists.values()]
}

/** Fills `count` documents with `size` editors each, spread over the servers at `urls`. */
export async function gather(
  client: ClientName,
  urls: string[],
  count: number,
  size: number,
): Promise<void> {
  const join = await clients[client]()
  let next = 0
  const usher = async (): Promise<void> => {
    while (next < count) rooms.push(await fillRoom(join, urls, `room${next++}`, size))
  }
  await Promise.all(Array.from({ length: 20 }, usher))
}

/** Every keystroke of the run in order, each 0.5 to 1.5 periods after the typist's last. */
function schedule(period: number): { at: number; typist: Typist }[] {
  const random = seededRandom(1)
  const end = WARM_UP_MS + WINDOWS * WINDOW_MS
  const keystrokes = []
  for (const typist of rooms.flat()) {
    for (let at = period * random(); at < end; at += period * (0.5 + random())) {
      keystrokes.push({ at, typist })
    }
  }
  return keystrokes.sort((a, b) => a.at - b.at)
}

/** The milliseconds from an edit to a peer's having it: percentiles of the median window. */
export async function type(
  charsPerSecond: number,
): Promise<Record<'p50' | 'p99' | 'keystrokes', number>> {
  const keystrokes = schedule(1000 / charsPerSecond)
  start = performance.now()
  for (const { at, typist } of keystrokes) {
    const wait = start + at - performance.now()
    if (wait > 0) await setTimeout(wait)
    // A late keystroke counts from when it was due, or an overloaded crowd would hide its delay.
    typist.typedAt.push(Math.min(start + at, performance.now()))
    undelivered += typist.peers
    typist.editor.type(typist.field)
  }
  await until(() => undelivered === 0)

  for (const typists of rooms) {
    const expected = blankTexts(FIELDS)
    for (const { field, typedAt } of typists) expected[field] = 'x'.repeat(typedAt.length)
    for (const { editor } of typists) deepEqual(editor.texts(), expected, 'An editor lacks edits')
  }
  const overWindows = (share: number): number =>
    median(delays.map((window) => percentile(window, share)))
  return { p50: overWindows(0.5), p99: overWindows(0.99), keystrokes: keystrokes.length }
}
