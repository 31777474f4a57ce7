import { announce, wake } from '../state/listeners.ts'
import { handOut } from '../state/store.ts'
import { transact } from '../state/transaction.ts'
import type { SubmitResult } from '../types.ts'
import { SERVER, replaceIssues, wakeScopes } from './issues.ts'
import { validate, type Validation } from './validate.ts'

/** Everything one form knows. Each module declares its own part, and sees only the parts below it. */
export interface State extends Validation {
  /** While the handler runs: the initial values to be, should it succeed. */
  sent?: unknown
  /** Whether server errors were set since the handler started. */
  refused?: boolean
  submitCount: number
  submitError?: unknown
}

async function attempt(state: State): Promise<SubmitResult> {
  const { submission } = state
  let values: unknown

  const finish = (failure?: { error: unknown }): void =>
    transact(state, () => {
      if (values) announce(state, 'submitted', { values, ...failure })
      // A reset has dropped this submit, and another may be running by now.
      if (state.submission !== submission) return
      state.submitError = failure?.error
      state.submission = state.sent = state.output = undefined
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
      isValid &&= state.submission === submission
      if (isValid) {
        const { output } = state
        state.refused = false
        state.sent = values = handOut(state, [])
        transact(state, () => announce(state, 'submit', { values }))
        result = await state.options.submit?.(output, { form: state.scopes.get('')! })
      }
      const ok = isValid && !state.refused
      const errors = state.errors.all
      transact(state, () => {
        if (ok) {
          state.initial = state.sent
          wake(state, [], true)
        }
        finish()
      })
      return ok ? { ok, result } : { ok, errors }
    })
  } catch (error) {
    finish({ error })
    throw error
  }
}

export function submit(state: State): Promise<SubmitResult> {
  if (state.submission) return state.submission
  // Listeners hear of the submit before `attempt` returns, and must find it there to join.
  let follow!: (outcome: Promise<SubmitResult>) => void
  const submission = (state.submission = new Promise((resolve) => (follow = resolve)))
  follow(attempt(state))
  return submission as Promise<SubmitResult>
}
