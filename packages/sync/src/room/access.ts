import { isEqual, parsePath, type Form, type Path } from '@formweave/core'
import { ANY, covers, type Segments } from '@formweave/core/internal'
import type { Bridge } from '@formweave/ot'
import type { SyncClient } from '../client/client.ts'
import { RoomError, type Access } from '../protocol.ts'

/** Why a document that `client` has not been able to migrate cannot be edited. */
export function unmigratedError(client: SyncClient): RoomError {
  const reason = client.migrationRefusal?.message ?? 'The room is not connected'
  const problem = 'the document has an older shape, and is read-only until it is migrated'
  return new RoomError('FW_SHAPE', `Formweave: ${problem}: ${reason}`)
}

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

  /** Grants what the server does, or only reading if the document has another shape. Returns why, then. */
  follow(client: SyncClient): RoomError | undefined {
    const { access, address, replica } = client
    const outdated = address.shape.outdatedError(replica.document)
    const isUnmigrated = address.shape.needsMigrate(replica.document)
    this.grant(outdated || isUnmigrated ? 'read' : access)
    // To a reader it makes no difference that the document has yet to be migrated.
    return isUnmigrated && access !== 'read' ? unmigratedError(client) : outdated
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
