import { isEqual, parsePath, type Form, type Path } from '@formweave/core'
import { ANY, covers, type Segments } from '@formweave/core/internal'
import type { Bridge } from '@formweave/ot'
import type { Access } from '../protocol.ts'

/** Whether `access` lets a user edit the field at `path`, from the document's root, with keys unescaped. */
function allows(access: Access, path: Segments): boolean {
  if (typeof access === 'string') return access === 'write' || access === 'admin'
  return access.write.some((pattern) => {
    const segments = parsePath(pattern)
    // Whoever may write every row of a list may add, remove and move them too.
    return covers(segments.at(-1) === ANY ? segments.slice(0, -1) : segments, path)
  })
}

/** Locks the fields of a form that the server does not let this user edit. */
export class AccessLock {
  access: Access = 'write'
  readonly #form: Form
  readonly #bridge: Bridge
  readonly #scope: Segments
  #unlock: (() => void) | undefined

  constructor(form: Form, bridge: Bridge, scope: Path = '') {
    this.#form = form
    this.#bridge = bridge
    this.#scope = parsePath(scope)
  }

  /** A local field is the user's own, whatever the server says. */
  canWrite(path: Path): boolean {
    const fromRoot = [...this.#scope, ...parsePath(path)]
    return allows(this.access, fromRoot) || !this.#bridge.toDocumentPath(path)
  }

  grant(access: Access): void {
    if (isEqual(access, this.access)) return
    this.access = access
    this.unlock()
    if (!allows(access, [])) this.#unlock = this.#form.lock((path) => !this.canWrite(path))
  }

  unlock(): void {
    this.#unlock?.()
    this.#unlock = undefined
  }
}
