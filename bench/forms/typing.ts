import { equal } from 'node:assert/strict'
import { timeStep } from '../harness/timing.ts'

const PHRASE = ' and some more'

/** The texts of a field as a phrase is typed after `initial` and rubbed out, all but its start. */
export function typingAfter(initial: string): string[] {
  const growing = Array.from(PHRASE, (_, index) => initial + PHRASE.slice(0, index + 1))
  return [...growing, ...growing.slice(1, -1).reverse()]
}

/**
 * The median milliseconds of a keystroke, going round `texts`. `press` returns whether the library
 * did all that the keystroke asks of it.
 */
export function timeTyping(
  texts: readonly string[],
  press: (text: string) => boolean,
  warmUpMs?: number,
): number {
  let next = 0
  let failures = 0
  const time = timeStep(() => {
    if (!press(texts[next]!)) failures++
    if (++next === texts.length) next = 0
  }, warmUpMs)
  equal(failures, 0, 'Some keystrokes did not have their effect')
  return time
}
