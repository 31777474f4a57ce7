import type { Form } from '@formweave/core'
import {
  isComputedAt,
  mergeAt,
  rowKeysAt,
  wasShownAt,
  type Segments,
} from '@formweave/core/internal'
import type { RoomBridge } from '@formweave/ot/internal'
import type { Replica } from '../replica/replica.ts'
import type { MergeRules } from '../replica/rules.ts'

/** Answers a replica's questions from the form. Outside the form's scope nothing is declared. */
function rulesOf(form: Form, bridge: RoomBridge, canWrite: (path: string) => boolean): MergeRules {
  function ask<Answer>(path: Segments, question: (path: string) => Answer): Answer | undefined {
    const inside = bridge.toFormPath(path)
    try {
      return inside === undefined ? undefined : question(inside)
    } catch {
      // A document may have a path, or a row, that the form cannot make sense of.
      return undefined
    }
  }

  return {
    mergeAt: (path) => ask(path, (field) => mergeAt(form, field)),
    rowKeysAt: (path) => (row) =>
      ask(path, (list) => rowKeysAt(form, list)(bridge.decode(row))) ?? '',
    canWrite: (path) => ask(path, canWrite) ?? false,
    isComputed: (path) => ask(path, (field) => isComputedAt(form, field)) ?? false,
    wasFocusShown: () => wasShownAt(form, form.focusedPath!),
    focus: () =>
      form.focusedPath === undefined ? undefined : bridge.toDocumentPath(form.focusedPath),
  }
}

/** Has `replica` merge by what the form declares and what its user is doing. Returns how to stop. */
export function mergeByForm(
  replica: Replica,
  form: Form,
  bridge: RoomBridge,
  canWrite: (path: string) => boolean,
): (() => void)[] {
  replica.rules = rulesOf(form, bridge, canWrite)
  return [
    form.on('blur', () => replica.blur()),
    form.on('submit', () => (replica.intent.submitted = replica.version)),
    form.on('submitted', () => (replica.intent.submitted = undefined)),
  ]
}
