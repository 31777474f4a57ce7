import { createServer, memoryStore } from 'formweave/server'

await createServer({
  store: memoryStore(),
  authenticate: ({ request }) => ({ id: request.headers.from ?? 'nobody' }),
  // @ts-expect-error There is no such level of access.
  collections: { notes: { access: () => 'everything' } },
})

// @ts-expect-error The DOM's types have not been pulled in.
export type Leak = HTMLElement
