/** A copy of `array` with `item` at `index`, or at the end. */
export function addItem<Item>(
  array: readonly Item[],
  item: Item,
  index: number = array.length,
): Item[] {
  return [...array.slice(0, index), item, ...array.slice(index)]
}

/** A copy of `array` without the item at `index`. An index out of range removes nothing. */
export function removeItem<Item>(array: readonly Item[], index: number): Item[] {
  return array.filter((_, i) => i !== index)
}
