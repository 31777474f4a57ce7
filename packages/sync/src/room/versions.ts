import { SHAPE_KEY, startsWith, valueAt, type Segments } from '@formweave/core/internal'
import type { RoomBridge } from '@formweave/ot/internal'
import type { Address } from '../client/session.ts'
import { RoomError, type Snapshot } from '../protocol.ts'

/** One edit in a document's history. */
export interface Version {
  /** The document's version after the edit; what `valuesAt` takes. */
  readonly version: number
  /** When the server took it, in milliseconds since 1970. */
  readonly time: number
  /** Who made it; `null` if anonymous. */
  readonly user: { readonly id: string; readonly name?: string } | null
  /** The fields of this form that it changed. */
  readonly paths: readonly string[]
}

/** A version as the server lists it, with the paths of the document. */
type ServerVersion = Omit<Version, 'paths'> & { readonly paths: readonly Segments[] }

export async function fetchVersions(
  { transport, collection, id }: Address,
  bridge: RoomBridge,
): Promise<Version[]> {
  const reply = await transport
    .request({ a: 'fw.versions', c: collection, d: id })
    .catch((error: RoomError) => {
      if (error.code !== 'ERR_MESSAGE_BADLY_FORMED') throw error
      throw new RoomError('FW_UNSUPPORTED', 'Formweave: only a Formweave server lists versions')
    })
  const scope = bridge.toDocumentPath('') ?? []
  const toFormPaths = (path: Segments): string[] => {
    if (path.includes(SHAPE_KEY)) return []
    const inside = startsWith(scope, path) ? '' : bridge.toFormPath(path)
    return inside === undefined ? [] : [inside]
  }
  return (reply.versions as ServerVersion[])
    .map((version) => ({ ...version, paths: [...new Set(version.paths.flatMap(toFormPaths))] }))
    .filter(({ paths }) => paths.length)
}

export async function fetchValuesAt(
  { transport, collection, id, scope, shape }: Address,
  bridge: RoomBridge,
  version: number,
): Promise<unknown> {
  const reply = await transport.request({ a: 'nf', c: collection, d: id, v: version })
  const { data } = reply as Partial<Snapshot>
  const part = valueAt(shape.isOlder(data) ? shape.upgrade(data!) : data, scope)
  if (part != null) return bridge.decode(part)
  throw new RoomError('FW_NOT_FOUND', `Formweave: the form did not exist at version ${version}`)
}
