import { temporaryFolder } from '../harness/folders.ts'
import type { Launch, Remote } from '../harness/trial.ts'
import type { ClientName } from './editor.ts'
import type { Cluster, ServerProgram } from './server.ts'

/** Each contender's server and client. The mixed one tells the server's share from the client's. */
export const stacks = {
  Formweave: { server: 'sync/formweave-server.ts', client: 'formweave' },
  'Formweave server, stock client': { server: 'sync/formweave-server.ts', client: 'stock' },
  'Stock ShareDB': { server: 'sync/stock-server.ts', client: 'stock' },
} as const satisfies Record<string, { server: string; client: ClientName }>

export type StackName = keyof typeof stacks

export const STOCK = 'Stock ShareDB' satisfies StackName

/** Starts a stack's server: one process, or two that share `cluster`. */
export async function startServers(
  launch: Launch,
  name: StackName,
  cluster?: Cluster,
): Promise<{ urls: string[]; servers: Remote<ServerProgram>[] }> {
  const folder = temporaryFolder()
  const servers: Remote<ServerProgram>[] = []
  const urls: string[] = []
  while (servers.length < (cluster ? 2 : 1)) {
    const server = await launch<ServerProgram>(stacks[name].server)
    urls.push(await server.listen({ folder, cluster, isFirst: !servers.length }))
    servers.push(server)
  }
  return { urls, servers }
}
