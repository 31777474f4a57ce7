/** What each check holds. */
export const checks = {
  converge: "every form equals the server's document, and shows every peer",
  whole: "a 'replace' field holds a value that someone entered",
  choices: "a 'set' has no duplicate",
  home: 'every edit is in the row, by key, and the field in which it was made',
  row: 'a row is in one place only',
  once: 'nothing is there more often than it was entered',
  lost: 'what was entered is there, was deleted by someone who saw it, or is in a conflict',
  told: 'whoever entered what was lost has a conflict that holds it',
  merge: 'edits that can all stand do so, deletions too, with no conflict',
  restore: 'restoring a conflict brings its value back',
  undo: "undo takes out nothing of a peer's, and brings back nothing that is there",
  rebase: 'a rebase changes no shared value',
  unprompted: "nothing but a user's action is their edit, or runs onEdit",
  computed: 'computed fields are right',
  private: 'computed and local fields are never sent or stored',
  refused: 'what the server must refuse is not in the document, and it refuses nothing else',
  rest: 'nothing is still being sent a few rounds after the last edit',
  error: 'nothing throws, reports an error, or leaves a timer behind',
}
export type Check = keyof typeof checks

export interface Failure {
  check: Check
  detail: string
}

/** What happened in a run, a line for each thing, and which checks failed. */
export class Story {
  lines: string[] = []
  failures: Failure[] = []
  /** How far the run's steps got, counting those that were skipped. */
  steps = 0
  /** If set, the other checks are ignored. */
  only: Check | undefined

  tell(line: string) {
    this.lines.push(line)
  }

  fail(check: Check, detail: string) {
    if (this.only && check !== this.only) return
    if (this.failures.some((other) => other.check === check && other.detail === detail)) return
    this.failures.push({ check, detail })
    this.tell(`FAILED ${check}: ${detail}`)
  }
}
