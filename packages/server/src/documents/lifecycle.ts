// The ops that the server makes itself.
import { toDocument } from '@formweave/ot'
import { parseCreation } from '../checks/shape.ts'
import type { Context } from '../connection/context.ts'
import { authorOf } from '../connection/identity.ts'
import type { User } from '../options.ts'
import { Refusal } from '../refusal.ts'
import { json0 } from '../sharedb.ts'
import { inTime } from '../time.ts'

/** Creates a document from its collection's `initialValues`, if it has any and nobody was quicker. */
export async function createDocument(
  { collections, documents, limits }: Context,
  collection: string,
  id: string,
  user: User | null,
): Promise<void> {
  const given = collections.get(collection)?.initialValues
  if (!given) return
  const values = typeof given === 'function' ? given({ user, id }) : given
  const data = toDocument(await inTime('initialValues', limits.timeoutMs, values))
  const op = { create: parseCreation({ type: json0.uri, data }, limits) }
  await documents
    .submit(collection, id, { op, access: 'admin', author: authorOf(user) })
    .catch(unless('ERR_DOC_ALREADY_CREATED'))
}

/** Deletes a document if there is one. A purge leaves only its id, and when it was deleted. */
export async function deleteDocument(
  { documents, storage }: Context,
  collection: string,
  id: string,
  purge: boolean,
): Promise<void> {
  if (purge && !storage.purge) {
    throw new Error('Formweave: only sqliteStore, postgresStore and memoryStore can purge history')
  }
  for (;;) {
    const receipt = await documents
      .submit(collection, id, { op: { del: true }, access: 'admin', author: undefined })
      .catch(unless('ERR_DOC_DOES_NOT_EXIST'))
    if (!purge) return
    if (receipt) return storage.purge!(collection, id, receipt.version)
    // It was deleted earlier, unless someone has created it again just now.
    const { v, type } = await storage.snapshot(collection, id)
    if (!type) return v ? storage.purge!(collection, id, v - 1) : undefined
  }
}

function unless(code: Refusal['code']): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof Refusal && error.code === code)) throw error
  }
}
