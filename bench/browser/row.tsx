import type { ReactElement, ReactNode } from 'react'

/** The markup around a control, the same for every contender. */
export function row(name: string, control: ReactNode, error?: string): ReactElement {
  return (
    <p key={name}>
      <label>
        {name} {control}
      </label>
      {error}
    </p>
  )
}
