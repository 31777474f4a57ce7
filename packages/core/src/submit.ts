// Submitting, and the errors that a server answers with.
import { mergeIn, type Baseline, type Save } from './baseline.ts'
import { assign } from './state/journal.ts'
import { announce, wake } from './state/listeners.ts'
import { handOut } from './state/store.ts'
import { transact } from './state/transaction.ts'
import type { SubmitResult } from './types.ts'
import { SERVER, pinnedIssue, replaceIssues, reveal, wakeScopes } from './validation/issues.ts'
import { mapThrough } from './validation/schema.ts'
import { validate } from './validation/validate.ts'
import { startsWith, type Segments } from './values/path.ts'
import { isContainer, isEqual, valueAt } from './values/value.ts'

async function attempt(state: Baseline): Promise<SubmitResult> {
  const { submission } = state
  let save: Save | undefined
  let hasTakenForm = false

  const finish = (ok: boolean, failure?: { error: unknown }): void =>
    transact(state, () => {
      if (save) {
        state.save = undefined
        if (ok) {
          // Rows that only this save has added may yet come back with the server's keys.
          state.unsaved = save.saved === save.kept ? (state.unsaved ?? state.initial) : undefined
          state.initial = save.saved
          // A handler that asks for the form, and ends on a rebase, has passed on the server's answer.
          if (hasTakenForm) save.takeAsAnswer?.()
          wake(state, [], true)
        } else if (save.saved !== save.kept) {
          mergeIn(state, [], save.saved, save.kept)
        }
        announce(state, 'submitted', { values: save.sent, ...failure })
      }
      // A reset has dropped this submit, and another may be running by now.
      if (state.submission !== submission) return
      state.submitError = failure?.error
      state.submission = state.output = undefined
      wakeScopes(state)
    })

  transact(state, () => {
    state.submitCount++
    state.submitError = undefined
    replaceIssues(state, (issue) => issue.source !== SERVER)
    wakeScopes(state)
  })
  try {
    return await validate(state, [], async (isValid): Promise<SubmitResult> => {
      let result: unknown
      if (isValid && state.submission === submission) {
        const { output, omittedRows } = state
        const sent = handOut(state, [])
        state.save = save = {
          sent,
          changes: [...omittedRows!],
          earlier: sent,
          refusals: [],
          saved: sent,
          kept: sent,
        }
        transact(state, () => announce(state, 'submit', { values: sent }))
        result = await state.options.submit?.(output, {
          get form() {
            hasTakenForm = true
            return state.scopes.get('')!
          },
        })
      }
      const ok = !!save && !save.refusals.length
      const errors = state.errors.all
      finish(ok)
      return ok ? { ok, result } : { ok, errors }
    })
  } catch (error) {
    finish(false, { error })
    throw error
  }
}

export function submit(state: Baseline): Promise<SubmitResult> {
  // A save of the record that the form had before cannot stand for this one.
  const again = (): Promise<SubmitResult> => submit(state)
  if (state.submission)
    return state.save?.isLeft ? state.submission.then(again, again) : state.submission
  // Listeners hear of the submit before `attempt` returns, and must find it there to join.
  let follow!: (outcome: Promise<SubmitResult>) => void
  const submission = (state.submission = new Promise((resolve) => (follow = resolve)))
  follow(attempt(state))
  return submission as Promise<SubmitResult>
}

/** Has a running handler's paths follow the changes of a transaction that stands. */
export function followChanges(state: Baseline): void {
  const { save, changes } = state
  if (!save || !changes.length) return
  save.changes.push(...changes)
  void Promise.resolve().then(() => (save.earlier = handOut(state, [])))
}

/**
 * Replaces the server's errors at and under `scope`. While the handler runs, their paths mean the
 * values that it was sent: each error follows its row, and is dropped if that has gone or the user
 * has changed the field since. The submit fails all the same.
 */
export function setErrors(
  state: Baseline,
  scope: Segments,
  errors: readonly { path: Segments; message: string }[],
): void {
  const { save, omittedRows = [] } = state
  const issues = errors.flatMap(({ path: sentPath, message }) => {
    const path = save ? mapThrough(sentPath, [...save.changes, ...state.changes]) : sentPath
    if (!path) return []
    const value = valueAt(state.values, path)
    // The handler's own write, such as clearing a wrong password, comes in the same run of code.
    const isOutdated =
      save &&
      !isContainer(value) &&
      !isEqual(value, valueAt(save.sent, mapThrough(sentPath, omittedRows)!)) &&
      isEqual(value, valueAt(save.earlier, path))
    return isOutdated ? [] : pinnedIssue(state, SERVER, path, message)
  })
  replaceIssues(state, (old) => old.source !== SERVER || !startsWith(old.path, scope), issues)
  for (const issue of issues) reveal(state, issue.path)
  if (save) {
    const others = save.refusals.filter((path) => !startsWith(path, scope))
    assign(state, save, 'refusals', others.concat(errors.map((error) => error.path)))
  }
}
