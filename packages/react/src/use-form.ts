import { createForm, type Form, type FormOptions } from '@formweave/core'
import { useState } from 'react'
import { useLatest } from './use-latest.ts'

/**
 * Creates a form that lives as long as the component, and never re-renders it. The first render's
 * options count, so they can be written inline; only `submit` is always the latest render's.
 */
export const useForm = ((options: FormOptions<object>): Form<object> => {
  const latest = useLatest(options)
  const [form] = useState(() =>
    createForm({ ...options, submit: (...args) => latest.current.submit?.(...args) }),
  )
  return form
}) as typeof createForm
