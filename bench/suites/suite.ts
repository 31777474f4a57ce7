/** Milliseconds or bytes; `null` for a trial that ran into its time limit. */
export type Figure = number | null

/** A suite's figures, by row and then by contender. */
export type Figures = Record<string, Record<string, Figure>>

export interface Recorder {
  /** Those of `contenders` that this run is to measure. */
  chosen<Name extends string>(contenders: readonly Name[]): Name[]
  record(row: string, contender: string, figure: Figure | undefined): void
}

/** A target, what was measured against it, and whether that meets it. */
export interface Verdict {
  readonly work: string
  readonly target: string
  readonly result: string
  readonly isMet: boolean
}

export interface Suite {
  /** What the command line and the page's markers call it. */
  readonly name: string
  /** Takes the measurements. A contender that fails a check makes it throw. */
  measure(recorder: Recorder): Promise<void>
  /** The figures as a Markdown table. */
  table(figures: Figures): string
  verdicts(figures: Figures): Verdict[]
}
