import type { Field, Layout, Row } from './layout.ts'

/** What each field's subscriber last saw, by the field's index. It stands in for the screen. */
export type Screen = unknown[]

/** A form in which every field has a subscriber that keeps its place on the screen up to date. */
export interface Mounted {
  /** A function that gives `field` a new text, the way a key press does. */
  typist(field: Field): (text: string) => void
  /** Whether the values differ from the initial ones, by the library's cheapest way to know. */
  isDirty(): boolean
  /** The list at `rows`, with a subscriber of its own. */
  list(): List | Promise<List>
}

export interface List {
  insert(index: number, row: Row): unknown
  move(from: number, to: number): unknown
  remove(index: number): unknown
  /** How many rows the list's subscriber last saw. */
  length(): number
}

/** Takes a layout and does what an application does once, such as defining a schema. */
export type Library = (layout: Layout) => (screen: Screen) => Mounted

/** Loaded on demand, so that a process runs only the library that it measures. */
export const libraries = {
  Formweave: async () => (await import('./formweave.ts')).withSet,
  'Formweave editText': async () => (await import('./formweave.ts')).withEditText,
  'Formisch (Vue)': async () => (await import('./formisch-vue.ts')).library,
  'Formisch (React)': async () => (await import('./formisch-react.ts')).library,
  'react-hook-form': async () => (await import('./react-hook-form.ts')).library,
  'TanStack Form': async () => (await import('./tanstack.ts')).library,
  'final-form': async () => (await import('./final-form.ts')).library,
} satisfies Record<string, () => Promise<Library>>

export type LibraryName = keyof typeof libraries

export const PEERS = [
  'Formisch (Vue)',
  'Formisch (React)',
  'react-hook-form',
  'TanStack Form',
  'final-form',
] as const satisfies LibraryName[]
