// What a client may ask. Only the fields that are checked and picked out here go any further.
import { isRecord } from '@formweave/core/internal'
import { MAX_INT32 } from '../limits.ts'
import { documentKey, isCount, isName, type Message } from '../protocol.ts'
import { Refusal } from '../refusal.ts'

/**
 * A request about the document `d` in the collection `c`. The actions are named as on the wire:
 * subscribe (`s`), fetch (`f`) and unsubscribe (`u`); a snapshot by version (`nf`) or time (`nt`);
 * and for presence, subscribe (`ps`), unsubscribe (`pu`), roll call (`pr`) and update (`p`).
 */
export type Request = { c: string; d: string } & (
  | { a: 's' | 'f' | 'u'; v: number | undefined; mayCreate: boolean }
  | { a: 'op'; v: number | undefined; src: string | undefined; seq: number; message: Message }
  | { a: 'nf' | 'nt'; version?: number | undefined; time?: number | undefined }
  | { a: 'fw.versions'; before: number | undefined }
  | { a: 'ps' | 'pu'; seq: number }
  | { a: 'pr' }
  | { a: 'p'; id: string; pv: number; p: unknown }
)

/** The message in a frame, or `undefined` if there is none that could be answered. */
export function parseFrame(text: string): Message | undefined {
  try {
    const message: unknown = JSON.parse(text)
    return isRecord(message) && isName(message.a) ? (message as Message) : undefined
  } catch {
    return undefined
  }
}

/** The fields by which a client matches a reply to its request. */
export function addressOf(message: Message): Message {
  const address: Message = { a: message.a }
  for (const field of ['id', 'c', 'd', 'ch', 'src', 'seq', 'v', 'pv']) {
    const value = message[field]
    if (typeof value === 'number' || typeof value === 'string') address[field] = value
  }
  return address
}

/**
 * Splits a bulk request into one for each document; ShareDB's client accepts their separate replies.
 * One that is empty, too long or malformed stays whole, for `parseRequest` to refuse.
 */
export function splitBulk(message: Message, maxDocuments: number): Message[] {
  const { a, c, b } = message
  if (!['bs', 'bf', 'bu'].includes(a) || !isName(c) || typeof b !== 'object' || !b) return [message]
  const entries = Array.isArray(b) ? b.map((id: unknown) => [id]) : Object.entries(b)
  if (!entries.length || entries.length > maxDocuments) return [message]
  return entries.map(([d, v]) => ({ a: a.slice(1), c, d, v }))
}

export function parseRequest(message: Message, maxDocuments: number): Request {
  const { a } = message
  const document = () => ({ c: name(message.c, 'c'), d: name(message.d, 'd') })
  const count = (field: string): number => {
    if (!isCount(message[field])) throw badlyFormed(field)
    return message[field]
  }
  const optional = (field: string) => (message[field] == null ? undefined : count(field))
  const version = (field = 'v'): number | undefined => {
    if (Number(optional(field)) > MAX_INT32) throw badlyFormed(field)
    return optional(field)
  }
  switch (a) {
    case 's':
    case 'f':
    case 'u':
      return { a, ...document(), v: version(), mayCreate: message.create !== false && !version() }
    case 'op': {
      const src = message.src == null ? undefined : name(message.src, 'src')
      if (version() === undefined && !message.create) throw badlyFormed('v')
      return { a, ...document(), v: version(), src, seq: count('seq'), message }
    }
    case 'nf':
      return { a, ...document(), version: version() }
    case 'nt':
      return { a, ...document(), time: optional('ts') }
    case 'fw.versions':
      return { a, ...document(), before: version('before') }
    case 'ps':
    case 'pu':
      return { a, ...documentOfChannel(message.ch), seq: count('seq') }
    case 'pr':
      return { a, ...documentOfChannel(message.ch) }
    case 'p': {
      const presence = { id: name(message.id, 'id'), pv: count('pv'), p: message.p ?? null }
      return { a, ...documentOfChannel(message.ch), ...presence }
    }
    case 'bs':
    case 'bf':
    case 'bu':
      throw new Refusal('FW_LIMIT', `A bulk request must name 1 to ${maxDocuments} documents`)
    default:
      throw new Refusal('FW_DENIED', `This server does not serve "${a}" requests`)
  }
}

function name(value: unknown, field: string): string {
  if (!isName(value)) throw badlyFormed(field)
  return value
}

function documentOfChannel(channel: unknown): { c: string; d: string } {
  try {
    const [c, d] = JSON.parse(channel as string)
    if (isName(c) && isName(d) && documentKey(c, d) === channel) return { c, d }
  } catch {
    // Refused below, like any other channel that is not a document's.
  }
  throw new Refusal('FW_DENIED', 'A presence channel must be JSON.stringify([collection, id])')
}

function badlyFormed(field: string): Refusal {
  return new Refusal('FW_REFUSED', `The field "${field}" of the message is not valid`)
}
