// The json0 logic that sync and the server share. It is no part of the API, and may change in any
// release; that is why each of them depends on exactly its own version of this package.
export { replacement } from './op.ts'
