import { parsePath } from '@formweave/core'
import type { Access } from './protocol.ts'
import type { Segments } from './steps.ts'

/** Whether `access` lets a user edit the field at `path`, given in form spelling from the root. */
export function allows(access: Access, path: Segments): boolean {
  if (typeof access === 'string') return access === 'write' || access === 'admin'
  return access.write.some((pattern) => {
    const segments = parsePath(pattern)
    // Whoever may write every row of a list may add, remove and move them too.
    const needed = segments.at(-1) === '*' ? segments.slice(0, -1) : segments
    return needed.every((key, i) => i < path.length && (key === '*' || key === `${path[i]}`))
  })
}
