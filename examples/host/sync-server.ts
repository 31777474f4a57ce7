import { blankOrder, draftSchema } from '@formweave-examples/shared/order.ts'
import { findRole } from '@formweave-examples/shared/roles.ts'
import { createServer, sqliteStore, type Server } from '@formweave/server'

/** A sync server that keeps purchase orders in the SQLite file `file`. */
export async function createSyncServer(file: string): Promise<Server> {
  return createServer({
    store: sqliteStore(file),
    // The token is taken at its word, and everyone may write. Your own server checks both here.
    authenticate({ token }) {
      const role = findRole(token)
      return role && { id: role.name, name: role.name }
    },
    collections: {
      orders: { initialValues: blankOrder, draftSchema, access: () => 'write' },
    },
  })
}
