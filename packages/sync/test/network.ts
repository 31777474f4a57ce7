import { createRequire } from 'node:module'
import { Duplex } from 'node:stream'

const require = createRequire(import.meta.url)
const Backend = require('sharedb')
export const { Connection } = require('sharedb/lib/client')
require('sharedb/lib/logger').setMethods({ info() {}, warn() {} })

/** Lets promises and ShareDB's own ticks run out. Works under fake timers. */
const realSetImmediate = setImmediate
export const settle = () => new Promise((resolve) => realSetImmediate(resolve))

/** A socket to a stock ShareDB server, whose two directions a test can hold, filter and cut. */
export class Wire {
  /** Messages on their way, as JSON. */
  queues = { up: [] as string[], down: [] as string[] }
  held = { up: false, down: false }
  /** Messages for which this holds are lost. */
  drops = (_message: any, _direction: 'up' | 'down') => false
  log = { up: [] as any[], down: [] as any[] }
  stream: Duplex
  socket: any = {
    readyState: 1,
    send: (text: string) => this.#enqueue('up', text),
    close: () => this.cut(),
  }

  constructor(readonly network: Pick<Network, 'backend' | 'isManual'>) {
    this.stream = new Duplex({
      objectMode: true,
      read() {},
      write: (message, _, done) => {
        this.#enqueue('down', JSON.stringify(message))
        done()
      },
    })
    network.backend.listen(this.stream)
  }

  get isOpen() {
    return this.socket.readyState === 1
  }

  /** Passes on the oldest message in one direction. */
  deliver(direction: 'up' | 'down') {
    const text = this.queues[direction].shift()
    if (!text) return
    if (direction === 'up') this.stream.push(JSON.parse(text))
    else if (this.isOpen) this.socket.onmessage?.({ data: text })
  }

  hold(direction: 'up' | 'down') {
    this.held[direction] = true
  }

  release() {
    this.held = { up: false, down: false }
    this.#flow('up')
    this.#flow('down')
  }

  /** Ends the client's side alone: what it has sent can still reach the server. */
  cutClient() {
    if (!this.isOpen) return
    this.socket.readyState = 3
    this.queues.down = []
    queueMicrotask(() => this.socket.onclose?.({}))
  }

  cut() {
    this.cutClient()
    // As over TCP, what was sent before closing arrives.
    if (!this.network.isManual && !this.held.up) this.#flow('up')
    if (!this.network.isManual) realSetImmediate(() => this.cutServer())
  }

  cutServer() {
    this.queues.up = []
    this.stream.destroy()
  }

  #enqueue(direction: 'up' | 'down', text: string) {
    if (!this.isOpen) return
    const message = JSON.parse(text)
    this.log[direction].push(message)
    if (this.drops(message, direction)) return
    this.queues[direction].push(text)
    if (!this.network.isManual) queueMicrotask(() => this.#flow(direction))
  }

  #flow(direction: 'up' | 'down') {
    while (!this.held[direction] && this.queues[direction].length) this.deliver(direction)
  }
}

/** A stock ShareDB server in memory, and the wires to it. */
export class Network {
  backend: any
  wires: Wire[] = []
  /** Messages move only by `Wire.deliver`. */
  isManual = false

  constructor(options = {}) {
    this.backend = new Backend({
      presence: true,
      doNotForwardSendPresenceErrorsToClient: true,
      ...options,
    })
  }

  connect() {
    const wire = new Wire(this)
    this.wires.push(wire)
    return wire
  }

  /** The document as the database has it. */
  document(id = 'doc') {
    return structuredClone(this.backend.db.docs.forms?.[id]?.data)
  }

  ops(id = 'doc'): any[] {
    return this.backend.db.ops.forms?.[id] ?? []
  }

  /** Refuses every op after which the document's JSON matches `pattern`. */
  refuse(pattern: RegExp) {
    this.backend.use('commit', ({ snapshot }: any, next: any) =>
      next(
        pattern.test(JSON.stringify(snapshot.data)) ? { code: 'NO', message: 'Not that' } : null,
      ),
    )
  }

  /** A stock client's `Doc`, subscribed. */
  async stockDoc(id = 'doc', connection = new Connection(this.connect().socket)) {
    const doc = connection.get('forms', id)
    await new Promise((resolve) => doc.subscribe(resolve))
    return doc
  }
}

export const submit = (doc: any, op: unknown) =>
  new Promise<void>((resolve, reject) =>
    doc.submitOp(op, (error: unknown) => (error ? reject(error) : resolve())),
  )
