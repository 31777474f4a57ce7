import type { Segments } from '@formweave/core/internal'
import type { DiffRules } from '@formweave/ot/internal'

/** What a replica asks about the form that it serves. All paths are the document's. */
export interface MergeRules extends DiffRules {
  canWrite(path: Segments): boolean
  /** Whether each form works the field out, so that what a document has there is nobody's entry. */
  isComputed?(path: Segments): boolean
  /** The field that the user is in. */
  focus(): Segments | undefined
  /** Whether a control is known to have shown the user that field's value, as a select always does. */
  wasFocusShown?(): boolean
}

/** `rules` for a document that is the part at `scope` of theirs, and that nobody is in. */
export function within(rules: MergeRules, scope: Segments): MergeRules {
  return {
    mergeAt: (path) => rules.mergeAt([...scope, ...path]),
    rowKeysAt: (path) => rules.rowKeysAt([...scope, ...path]),
    canWrite: (path) => rules.canWrite([...scope, ...path]),
    isComputed: (path) => !!rules.isComputed?.([...scope, ...path]),
    focus: () => undefined,
  }
}
