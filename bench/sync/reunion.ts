// One editor works offline while another carries on, and then comes back.
import { deepEqual } from 'node:assert/strict'
import { seededRandom } from '../harness/random.ts'
import { until } from '../harness/until.ts'
import { blankTexts, clients, type ClientName, type Editor } from './editor.ts'

const FIELDS = 1_000

/** An editor, and how many characters their copy of the document holds. */
interface Counted extends Editor {
  characters(): number
}

const expected = blankTexts(FIELDS)
let editors: [away: Counted, staying: Counted]
let typed = 0

async function joinCounted(client: ClientName, url: string): Promise<Counted> {
  const lengths = new Map<string, number>()
  let characters = 0
  const onText = (field: string, { length }: string): void => {
    characters += length - (lengths.get(field) ?? 0)
    lengths.set(field, length)
  }
  const join = await clients[client]()
  const editor = await join({ url, id: 'reunion', initial: blankTexts(FIELDS), onText })
  return { ...editor, characters: () => characters }
}

/** Has each editor make `edits` edits in random fields. Each online edit is a version of its own. */
export async function part(client: ClientName, url: string, edits: number): Promise<void> {
  editors = [await joinCounted(client, url), await joinCounted(client, url)]
  const [away, staying] = editors
  const fields = Object.keys(expected)
  const random = seededRandom(1)

  await away.disconnect()
  for (let i = 0; i < edits; i++) {
    for (const editor of editors) {
      const field = fields[Math.floor(random() * FIELDS)]!
      editor.type(field)
      expected[field] += 'x'
      typed++
    }
    await staying.flush()
  }
}

/** The milliseconds from reconnecting until both editors have every edit. */
export async function reunite(): Promise<number> {
  const [away] = editors
  const start = performance.now()
  away.reconnect()
  await away.flush()
  await until(() => editors.every((editor) => editor.characters() === typed))
  const time = performance.now() - start
  for (const editor of editors) deepEqual(editor.texts(), expected, 'An editor lacks edits')
  return time
}
