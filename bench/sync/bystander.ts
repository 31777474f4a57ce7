// An editor in a room of their own, who notices when the server is busy with another.
import { setTimeout } from 'node:timers/promises'
import { blankTexts, clients, type ClientName, type Editor } from './editor.ts'

const PAUSE_MS = 5
const WARM_UP_EDITS = 20

let isTyping = true
let longestWait: Promise<number>

async function timeEdit(editor: Editor): Promise<number> {
  const start = performance.now()
  editor.type('field0')
  await editor.flush()
  return performance.now() - start
}

async function keepTyping(editor: Editor): Promise<number> {
  let longest = 0
  while (isTyping) {
    longest = Math.max(longest, await timeEdit(editor))
    await setTimeout(PAUSE_MS)
  }
  return longest
}

export async function start(client: ClientName, url: string): Promise<void> {
  const join = await clients[client]()
  const editor = await join({ url, id: 'bystander', initial: blankTexts(1) })
  for (let i = 0; i < WARM_UP_EDITS; i++) await timeEdit(editor)
  longestWait = keepTyping(editor)
}

/** The most milliseconds that the server took to answer an edit since `start`. */
export function stop(): Promise<number> {
  isTyping = false
  return longestWait
}
