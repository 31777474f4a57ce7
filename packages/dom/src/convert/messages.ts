// Why a text cannot be read, and the words for it.

/** A message, or a function that makes it from the detail that the English one shows. */
type Message = string | ((detail: string) => string)

/** An application's own words for text that cannot be read. One that is left out stays English. */
export interface InputMessages {
  /** "Not a number" */
  notANumber?: Message
  /** "Not a whole number", for a `bigint`. */
  notAWholeNumber?: Message
  /** "Ambiguous number: use "," for decimals". The detail is the language's decimal mark. */
  wrongDecimalMark?: Message
  /** "Ambiguous number: 1.234 or 1234". The detail is the first of these. */
  ambiguousNumber?: Message
  /** "Number too large" */
  numberTooLarge?: Message
  /** "Too many digits": a `number` would round them. */
  tooManyDigits?: Message
  /** "Not a date: use YYYY-MM-DD" */
  notADate?: Message
  /** "Ambiguous date: day or month first?" */
  ambiguousDate?: Message
  /** "Ambiguous year: use four digits" */
  ambiguousYear?: Message
  /** "No such time": the clocks skip it, or it is past the end of the day. */
  noSuchTime?: Message
  /** "Not yes or no" */
  notYesOrNo?: Message
  /** "Cannot be entered as text": the field holds a class for which nobody gave a `parse`. */
  noParser?: Message
  /** A half-entered native number or date. The detail, and the default, is the browser's message. */
  incomplete?: Message
  /** "Cannot tell the rows apart": the posted names do not say which row each value is in. */
  unevenRows?: Message
}

/** Throws the error for one problem. The `problem` is the key of its translation. */
export function refuse(problem: keyof InputMessages, english: string, detail = ''): never {
  throw Object.assign(Error(english), { problem, detail })
}

/** The message for what {@link refuse} or an application's `parse` threw. It is never empty. */
export function messageFor(error: unknown, messages?: InputMessages): string {
  const { problem, detail, message } = Object(error) as Error & {
    problem: keyof InputMessages
    detail: string
  }
  const own = messages?.[problem]
  return (typeof own === 'function' ? own(detail) : own) || message || `${error}`
}
