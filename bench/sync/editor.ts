/** A document of text fields. */
export type Texts = Record<string, string>

/** One person's connection to one document. */
export interface Editor {
  /** Adds a character to the end of a field. */
  type(field: string): void
  texts(): Texts
  /** Resolves once the server has answered every edit so far. */
  flush(): Promise<void>
  disconnect(): Promise<void>
  reconnect(): void
}

/** Joins a document, which is created with `initial` if it is missing. */
export type Join = (options: {
  url: string
  id: string
  initial: Texts
  /** Called when a field's text has changed, whoever changed it. */
  onText?: (field: string, text: string) => void
}) => Promise<Editor>

/** The one collection that the servers hold. */
export const COLLECTION = 'forms'

export const clients = {
  formweave: async () => (await import('./formweave-client.ts')).join,
  stock: async () => (await import('./stock-client.ts')).join,
} satisfies Record<string, () => Promise<Join>>

export type ClientName = keyof typeof clients

export function blankTexts(size: number): Texts {
  return Object.fromEntries(Array.from({ length: size }, (_, index) => [`field${index}`, '']))
}
