import { startsWith, valueAt, type Segments } from '@formweave/core/internal'
import { fromDocument, type Bridge } from '@formweave/ot'
import { RoomError, type Snapshot } from '../protocol.ts'
import { resolveScope } from '../replica/first-sight.ts'
import type { Version } from '../room-types.ts'
import type { Address } from '../session/session.ts'

type Stamp = Omit<Version, 'paths'> & { readonly paths: readonly Segments[] }

export async function fetchVersions(
  { link, collection, id }: Address,
  bridge: Bridge,
): Promise<Version[]> {
  const reply = await link
    .request({ a: 'fw.versions', c: collection, d: id })
    .catch((error: RoomError) => {
      if (error.code !== 'ERR_MESSAGE_BADLY_FORMED') throw error
      throw new RoomError('FW_UNSUPPORTED', 'Formweave: only a Formweave server lists versions')
    })
  const scope = bridge.toDocumentPath('') ?? []
  const toFormPaths = (path: Segments): string[] => {
    const inside = startsWith(scope, path) ? '' : bridge.toFormPath(path)
    return inside === undefined ? [] : [inside]
  }
  return (reply.versions as Stamp[])
    .map((stamp) => ({ ...stamp, paths: [...new Set(stamp.paths.flatMap(toFormPaths))] }))
    .filter(({ paths }) => paths.length)
}

export async function fetchValuesAt(
  { link, collection, id, scope }: Address,
  version: number,
): Promise<unknown> {
  const reply = await link.request({ a: 'nf', c: collection, d: id, v: version })
  const { data } = reply as Partial<Snapshot>
  const part = valueAt(data, resolveScope(data, scope))
  if (part != null) return fromDocument(part)
  throw new RoomError('FW_NOT_FOUND', `Formweave: the form did not exist at version ${version}`)
}
