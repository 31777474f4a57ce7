/** A range of UTF-16 offsets in a field's text; a caret where they are equal. */
export interface TextRange {
  readonly start: number
  readonly end: number
}

/** What is drawn of one peer. It comes from another machine, so none of it is trusted. */
export interface PresencePeer {
  readonly user: { readonly name?: string; readonly color?: string }
  readonly path?: string
  readonly selection?: TextRange
}

/** The part of a room that `showPresence` uses. What `joinRoom` returns fits it. */
export interface PresenceRoom {
  readonly form: {
    readonly path: string
    readonly focusedPath: string | undefined
    on(event: 'commit' | 'focus', listener: () => void): () => void
  }
  readonly peers: readonly PresencePeer[]
  subscribe(listener: () => void): () => void
  setSelection(selection: TextRange | undefined): void
}
