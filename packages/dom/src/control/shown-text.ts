// A control may show less than the text that it was given, its source: a textarea makes each line
// end `\n`, an input drops line ends, and one for an email address or a URL trims. Carets and edits
// are places in what is shown, while the form and its peers count in the source.

/** Where each character of `shown` starts in `source`. */
function placesOf(source: string, shown: string): number[] {
  const places: number[] = []
  for (const { 0: found, index } of source.matchAll(/\r\n?|[^]/g)) {
    if (shown[places.length] === (found[0] === '\r' ? '\n' : found)) places.push(index)
  }
  return places
}

/**
 * The place in `source` of a `position` in `shown`. It is right before the next character shown, or
 * if it `endsRange` right after the last, so that a range takes in nothing hidden at its edges.
 */
export function toSource(
  source: string,
  shown: string,
  position: number,
  endsRange?: boolean,
): number {
  if (source === shown) return position
  const places = placesOf(source, shown)
  const last = places[position - 1] ?? -1
  const end = last + (last >= 0 && source.startsWith('\r\n', last) ? 2 : 1)
  return endsRange ? end : (places[position] ?? end)
}

/** The place in `shown` of a `position` in `source`. */
export function toShown(source: string, shown: string, position: number): number {
  if (source === shown) return position
  return placesOf(source, shown).filter((place) => place < position).length
}
