import type { SubmitResult } from './form-types.ts'
import { SERVER, replaceIssues, wakeScopes } from './issues.ts'
import { announce, wake } from './listeners.ts'
import type { State } from './state.ts'
import { handOut } from './store.ts'
import { transact } from './transaction.ts'
import { validate } from './validation.ts'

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
