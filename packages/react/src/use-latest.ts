import { useInsertionEffect, useRef } from 'react'

/** A ref to the value of the latest committed render, set before any ref or other effect runs. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value)
  useInsertionEffect(() => {
    latest.current = value
  })
  return latest
}
