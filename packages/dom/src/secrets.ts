import { formatPath, type Form, type Segment } from '@formweave/core'

const secrets = new WeakMap<Form, Set<string>>()

/** Notes that a password control was bound at `path`. It stays so, also once the password is shown. */
export function markSecret(form: Form, path: readonly Segment[]): void {
  const pattern = formatPath(path.map((segment) => (+segment >= 0 ? '*' : segment)))
  secrets.set(form, (secrets.get(form) ?? new Set<string>()).add(pattern))
}

/** The patterns of the fields of a root form that have had a password control, in any row. */
export const secretsOf = (form: Form): Iterable<string> => secrets.get(form) ?? []
