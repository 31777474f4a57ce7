/** How much one client may ask of a server. */
export interface Limits {
  /**
   * The size of one message, not counting what its op removes, or the document that it creates.
   * Default: enough for a whole document, and at least 1 MiB.
   */
  messageBytes: number
  /** The size of a document as JSON. Default: 4 MiB. */
  documentBytes: number
  /** How many objects and arrays may lie inside each other. Default: 64. */
  depth: number
  /** The components of one op. Default: 1,000. */
  opComponents: number
  /** How many versions behind the document an op may be. Default: 10,000. */
  versionLag: number
  /** An op's components times those it missed, large ones counting more. Default: 250,000. */
  transformWork: number
  /** Messages a second on one connection; 16 KiB or 20 components count as one more. Default: 200. */
  messagesPerSecond: number
  /** How many messages a connection that has been quiet may send at once. Default: 2,000. */
  messageBurst: number
  /** The size of one presence value as JSON. Default: 16 KiB. */
  presenceBytes: number
  /** The documents that one connection may have open. Default: 1,000. */
  documentsPerConnection: number
  /** What may wait to be sent to one connection, or to be handled for it. Default: 16 MiB. */
  backlogBytes: number
  /** How often an open connection's user and access are asked for again. Default: 10 s. */
  recheckMs: number
  /** How long a handshake, a ping or one of your callbacks may take. Default: 10 s. */
  timeoutMs: number
  /** How often open documents are compared with the store, for edits never announced. Default: 2 s. */
  pollMs: number
}

const defaultLimits: Readonly<Limits> = {
  messageBytes: 2 ** 20,
  documentBytes: 4 * 2 ** 20,
  depth: 64,
  opComponents: 1_000,
  versionLag: 10_000,
  transformWork: 250_000,
  messagesPerSecond: 200,
  messageBurst: 2_000,
  presenceBytes: 16 * 2 ** 10,
  documentsPerConnection: 1_000,
  backlogBytes: 16 * 2 ** 20,
  recheckMs: 10_000,
  timeoutMs: 10_000,
  pollMs: 2_000,
}

/** Room in a message for what surrounds its values. */
const ENVELOPE_BYTES = 64 * 2 ** 10

/** Past this, timers fire at once and `ws` takes a size for no limit at all. */
export const MAX_INT32 = 2 ** 31 - 1

/** The defaults with `given` on top. A misspelt or senseless limit throws: it would protect nothing. */
export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const limits = { ...defaultLimits }
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name)) {
      const known = Object.keys(limits).join(', ')
      throw new TypeError(`Formweave: there is no limit "${name}". The limits are ${known}.`)
    }
    if (value === undefined) continue
    if (typeof value !== 'number' || !(value > 0)) {
      throw new TypeError(`Formweave: limits.${name} must be a number above 0`)
    }
    limits[name as keyof Limits] = Math.min(value, MAX_INT32)
  }
  if (given.messageBytes === undefined) {
    const wholeDocument = Math.min(limits.documentBytes + ENVELOPE_BYTES, MAX_INT32)
    limits.messageBytes = Math.max(limits.messageBytes, wholeDocument)
  }
  return limits
}

/**
 * The largest frame that is read at all; a larger one closes the socket. It is above `messageBytes`
 * because an op quotes all that it removes, and so that a refusal can name the limit.
 */
export function maxFrameBytes({ messageBytes, documentBytes }: Limits): number {
  const allowance = Math.min(3 * messageBytes, Math.max(documentBytes, messageBytes))
  return Math.min(messageBytes + allowance, MAX_INT32)
}

/** The size of a value as JSON. */
export function byteSize(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value) ?? '')
}

/** Whether containers lie more than `depth` deep. Safe where `JSON.stringify` would overflow. */
export function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false
  return depth < 1 || Object.values(value).some((child) => isDeeperThan(child, depth - 1))
}
