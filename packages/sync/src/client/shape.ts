// A form's shape changes as its app does, and its documents have to follow. A document that has been
// made or migrated under a shape carries that shape's version as a mark (docs/formats.md).
import { formatPath, isEqual } from '@formweave/core'
import {
  childOf,
  clone,
  decodeKey,
  isContainer,
  isMarked,
  isRecord,
} from '@formweave/core/internal'
import { SHAPE_KEY, startsWith, valueAt, type Segments } from '@formweave/core/internal'
import { applyOp, type Json, type Op } from '@formweave/ot'
import { diff, replacement, WHOLE_TEXTS } from '@formweave/ot/internal'
import { RoomError } from '../protocol.ts'

type JsonObject = Record<string, Json>

/** What a shape needs of its form. */
export interface ShapeSource {
  readonly version: number
  /** The app's `migrate`, from and to document format. */
  readonly migrate: ((part: Json, fromVersion: number) => Json) | undefined
  /** Where the form stands in the document now. */
  scope(): Segments
  /** The values that missing keys are filled from, in document format. */
  defaults(): Json
}

/** The most steps that a server must take in one op. */
const MAX_STEPS = 1000

/** Calls `visit` for each key of `from` that `part` lacks. Lists are not entered: no row is a model for another. */
function eachMissing(
  part: unknown,
  from: unknown,
  visit: (parent: JsonObject, path: Segments, value: Json) => void,
  path: Segments = [],
): void {
  if (!isRecord(part) || !isRecord(from) || isMarked(part) || isMarked(from)) return
  for (const [key, value] of Object.entries(from as JsonObject)) {
    if (Object.hasOwn(part, key)) eachMissing(part[key], value, visit, [...path, key])
    else visit(part as JsonObject, [...path, key], value)
  }
}

/** Gives `to` the marks that `from` has, its own and those of other forms' scopes within it. */
function copyMarks(from: unknown, to: unknown): void {
  if (!isContainer(from) || !isContainer(to)) return
  for (const [key, value] of Object.entries(from)) {
    if (key !== SHAPE_KEY) copyMarks(value, childOf(to, key))
    else if (isRecord(to)) to[key] = value
  }
}

/** The shape of one form, and what it makes of documents of other shapes. It changes none that it is given. */
export class Shape {
  readonly #source: ShapeSource

  constructor(source: ShapeSource) {
    this.#source = source
  }

  get scope(): Segments {
    return this.#source.scope()
  }

  /** A document without the form's scope is about to get it, and so is neither older nor newer. */
  versionOf(document: unknown): number {
    const part = valueAt(document, this.scope)
    return isRecord(part) ? Number(part[SHAPE_KEY]) || 0 : this.#source.version
  }

  isOlder(document: unknown): boolean {
    return this.versionOf(document) < this.#source.version
  }

  /** Whether the document's values may mean something else than the form's, and do not just lack keys. */
  needsMigrate(document: unknown): boolean {
    return this.isObsolete(this.versionOf(document))
  }

  /** Whether a value that was entered under shape `version` would have to go through `migrate`. */
  isObsolete(version = Infinity): boolean {
    return !!this.#source.migrate && version < this.#source.version
  }

  /** The shape of what the user enters in the document, if the form and the document differ in theirs. */
  versionOfWork(document: unknown): number | undefined {
    const [found, own] = [this.versionOf(document), this.#source.version]
    return found > own ? own : this.isObsolete(found) ? found : undefined
  }

  /** Why this form must not write to the document, if that has a later shape. */
  outdatedError(document: unknown): RoomError | undefined {
    const [found, own] = [this.versionOf(document), this.#source.version]
    if (found <= own) return undefined
    const problem = `the document has shape ${found} and this app shape ${own}`
    return new RoomError('FW_OUTDATED', `Formweave: ${problem}; update the app to edit it`)
  }

  /** Puts the mark on a document of the form's own values. At version 0 there is none. */
  mark(document: Json): Json {
    const { version } = this.#source
    if (version) (valueAt(document, this.scope) as JsonObject)[SHAPE_KEY] = version
    return document
  }

  /** The paths of the form's fields that the document lacks. */
  missingPaths(document: Json): string[] {
    const paths: string[] = []
    eachMissing(valueAt(document, this.scope), this.#source.defaults(), (_, path) =>
      paths.push(formatPath(path.map(decodeKey))),
    )
    return paths
  }

  /** The op that brings an older document up to date. Its last step sets the mark. */
  migration(document: Json): Op {
    const { migrate, version, defaults } = this.#source
    const { scope } = this
    const before = valueAt(document, scope) as JsonObject
    const after = migrate ? migrate(before, this.versionOf(document)) : clone(before)
    copyMarks(before, after)
    eachMissing(after, defaults(), (parent, path, value) => (parent[path.at(-1)!] = value))
    const steps = diff(before, after, scope, WHOLE_TEXTS)
    return [
      ...(steps.length < MAX_STEPS ? steps : [replacement(scope, clone(before), after)]),
      replacement([...scope, SHAPE_KEY], before[SHAPE_KEY], version),
    ]
  }

  /** An older document as it would be after its migration. */
  upgrade(document: Json): Json {
    return applyOp(clone(document), this.migration(document)).document
  }

  /** The steps that give an older document the missing keys which `op` writes at or under. */
  fillsFor(document: Json, op: Op): Op {
    return this.migration(document).filter((fill) => op.some(({ p }) => startsWith(p, fill.p)))
  }

  /**
   * An edit of an older document, from `before` to `after`, as the same edit of the upgraded one.
   * `undefined` if `migrate` does not always give the same, as when it makes up ids.
   */
  translate(before: Json, after: Json): { document: Json; op: Op } | undefined {
    const document = this.upgrade(before)
    if (!isEqual(document, this.upgrade(before))) return undefined
    return { document, op: diff(document, this.upgrade(after), [], WHOLE_TEXTS) }
  }
}
