import type { Verdict } from '../suites/suite.ts'
import { markdownTable } from './format.ts'

export function verdictTable(verdicts: readonly Verdict[]): string {
  return markdownTable(
    ['Work', 'Target', 'Measured', ''],
    verdicts.map(({ work, target, result, isMet }) => [
      work,
      target,
      result,
      isMet ? 'met' : '**missed**',
    ]),
  )
}
