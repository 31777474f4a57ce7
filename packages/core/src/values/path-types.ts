/** One step of a path: an object key, or an index where the container is an array. */
export type Segment = string | number

/** A dot string such as `'items.0.name'`, or its segments. `''` and `[]` are the root. */
export type Path = string | readonly Segment[]

/**
 * Values that have no fields of their own. `File` and `Blob` are matched by shape, and so are classes
 * of values such as Decimal, dayjs and Temporal, which all have `toJSON`.
 */
type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ((...args: never) => unknown)
  | { readonly size: number; arrayBuffer(): unknown }
  | { toJSON(): unknown }

declare const missing: unique symbol

/** Marks a union member that lacks a key, to tell a wrong path from an optional value. */
type Missing = typeof missing

/** What one union member holds at one key. */
type Member<T, Key> = T extends Leaf | null | undefined
  ? Missing
  : T extends readonly unknown[]
    ? Key extends `${number}`
      ? Key extends keyof T
        ? T[Key]
        : number extends T['length']
          ? T[number]
          : `${number}` extends Key
            ? T[number]
            : Missing
      : Missing
    : Key extends keyof T
      ? T[Key]
      : Key extends `${infer Index extends keyof T & number}`
        ? T[Index]
        : Missing

/** What `T` holds at one key: `never` if no member has it, with `Absent` if only some do. */
type Step<T, Key, Absent> = unknown extends T ? unknown : Found<Member<T, Key>, Absent>

type Found<Value, Absent> = unknown extends Value
  ? unknown
  : Missing extends Value
    ? [Value] extends [Missing]
      ? never
      : Exclude<Value, Missing> | Absent
    : Value

type WalkString<T, P, Absent, Escaped extends string = ''> = P extends `${infer Head}.${infer Rest}`
  ? Head extends `${infer Start}\\`
    ? WalkString<T, Rest, Absent, `${Escaped}${Start}.`>
    : WalkString<Step<T, `${Escaped}${Head}`, Absent>, Rest, Absent>
  : Step<T, `${Escaped}${P & string}`, Absent>

type WalkSegments<T, P, Absent> = P extends readonly [infer Head extends Segment, ...infer Rest]
  ? WalkSegments<Step<T, `${Head}`, Absent>, Rest, Absent>
  : P extends readonly []
    ? T
    : unknown

type WalkPath<T, P, Absent> = P extends string
  ? WalkString<T, P, Absent>
  : WalkSegments<T, P, Absent>

type Walk<T, P, Absent> = P extends '' | readonly []
  ? T
  : IsDynamic<P> extends true
    ? unknown
    : BoxedValue<T, T, P, Absent>['type']

/** Whether nothing is known of the path until run time. */
type IsDynamic<P> = P extends string
  ? string extends P
    ? true
    : false
  : P extends readonly [Segment, ...unknown[]] | readonly []
    ? false
    : true

/**
 * While `T` is a type parameter, TypeScript leaves a condition on it undecided, and nothing can be
 * assigned to it. But it does look up a property of one that distributes over `T`, by putting in the
 * constraint of `T`. The box is what makes paths work on a `Form<T extends { name: string }>`.
 */
type BoxedValue<T, Union, P, Absent> = T extends unknown
  ? { type: OrAbsent<WalkPath<T, P, Absent>, Union, P, Absent> }
  : never

/** What one member of a union holds: `Absent` if only other members have the path. */
type OrAbsent<Value, Union, P, Absent> = [Value] extends [never]
  ? [WalkPath<Union, P, never>] extends [never]
    ? never
    : Absent
  : Value

/**
 * The value read at path `P` of `Values`. It includes `undefined` where a parent is optional, and is
 * `unknown` for a path that is only known to be a `string`.
 */
export type ValueAt<Values, P> = Walk<Values, P, undefined>

/** The value that may be written at path `P`: as {@link ValueAt}, but optional parents add nothing. */
export type InputAt<Values, P> = Walk<Values, P, never>

/** The type of one row of the array at path `P`. */
export type RowAt<Values, P> = IsDynamic<P> extends true ? unknown : BoxedRow<Values, P>['type']

/** Boxed for the same reason as {@link BoxedValue}. */
type BoxedRow<T, P> = T extends unknown ? { type: Row<InputAt<T, P>> } : never

type Row<T> = unknown extends T ? unknown : T extends readonly (infer Item)[] ? Item : never

type Keys<T> = T extends Leaf | null | undefined
  ? never
  : T extends readonly unknown[]
    ? number extends T['length']
      ? '0'
      : keyof T & `${number}`
    : string extends keyof T
      ? '<key>'
      : `${keyof T & Segment}`

/** The paths that go one segment past the longest valid start of `P`. */
type Suggestions<T, P, Done extends string = ''> = P extends `${infer Head}.${infer Rest}`
  ? [Step<T, Head, never>] extends [never]
    ? Continuations<T, Done>
    : Suggestions<Step<T, Head, never>, Rest, `${Done}${Head}.`>
  : Continuations<T, Done>

type Continuations<T, Done extends string> = [Keys<T>] extends [never]
  ? Done extends `${infer Field}.`
    ? Field
    : ''
  : `${Done}${Keys<T>}`

/**
 * `P` if it is a path of `Values`, otherwise the paths that could have been meant: they make up the
 * compile error and the editor's completions. Only the given path is walked, so the cost does not
 * grow with the form and recursive types work at any depth.
 *
 * With `Kind`, the field must also be able to hold that kind of value.
 *
 * @example
 * ```ts
 * function label<Values, const P extends Path>(form: Form<Values>, path: PathOf<Values, P>) {}
 * ```
 */
export type PathOf<Values, P, Kind = unknown> = [P] extends [unknown]
  ? // The condition keeps this type's name out of errors; the bare `P`s are what it is inferred from.
    NoInfer<AsString<Values, P, Kind>> | (P & AsSegments<Values, P, Kind>)
  : P

type AsString<T, P, Kind> = P extends string
  ? string extends P
    ? P
    : BoxedString<T, P, Kind>['type']
  : never

type AsSegments<T, P, Kind> = P extends string
  ? never
  : P extends readonly [Segment, ...unknown[]]
    ? BoxedSegments<T, P, Kind>['type']
    : Holds<InputAt<T, P>, Kind> extends true
      ? unknown
      : NoSuchPath

/** Boxed for the same reason as {@link BoxedValue}. */
type BoxedString<T, P, Kind> = T extends unknown ? { type: CheckedString<T, P, Kind> } : never

type BoxedSegments<T, P, Kind> = T extends unknown ? { type: CheckedSegments<T, P, Kind> } : never

type CheckedString<T, P, Kind> = P extends ''
  ? Keys<T> | (Holds<T, Kind> extends true ? P : never)
  : [WalkString<T, P, never>] extends [never]
    ? Suggestions<T, P>
    : Holds<WalkString<T, P, never>, Kind> extends true
      ? P
      : Kind extends string
        ? 'a path to a string'
        : 'a path to an array'

type CheckedSegments<T, P, Kind> = [WalkSegments<T, P, never>] extends [never]
  ? NoSuchPath
  : Holds<WalkSegments<T, P, never>, Kind> extends true
    ? unknown
    : NoSuchPath

/** Named so that the compile error says it. */
interface NoSuchPath {
  readonly [missing]: true
}

type Holds<T, Kind> = unknown extends Kind
  ? true
  : unknown extends T
    ? true
    : [Extract<T, Kind>] extends [never]
      ? false
      : true

/** The value at a rule's path, in which `*` stands for any index or key; `never` for a wrong one. */
export type ValueAtPattern<T, P> = P extends `${infer Before}*${infer After}`
  ? Each<Before extends `${infer Parent}.` ? ValueAt<T, Parent> : T> extends infer Item
    ? After extends `.${infer Rest}`
      ? ValueAtPattern<Item, Rest>
      : Item
    : never
  : ValueAt<T, P>

type Each<T> = unknown extends T
  ? unknown
  : T extends Leaf | null | undefined
    ? never
    : T extends readonly unknown[]
      ? T[number]
      : T[keyof T]
