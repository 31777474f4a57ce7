import type { Conflict, ConflictReason, Room } from '@formweave/sync'
import type { Order } from '../order.ts'
import { describePath, describeValue } from './describe.ts'
import { button, element, type Widget } from './element.ts'
import { showToast } from './toast.ts'

const EXPLANATIONS: Record<ConflictReason, string> = {
  overwrote: 'Your edit replaced this, which someone else had just entered:',
  removed: 'Someone removed this while you were editing it:',
  refused: 'The server refused this:',
  rewritten: 'The server went back to an older copy, which lacks this:',
}

function card({ path, reason, lost, restore, dismiss }: Conflict): HTMLElement {
  const onRestore = (): void => {
    if (!restore()) showToast('The item that this belongs to has been removed.')
  }
  return element(
    'div',
    { className: 'conflict' },
    element('h2', {}, `Conflict in ${describePath(path)}`),
    element('p', {}, EXPLANATIONS[reason]),
    element('blockquote', {}, describeValue(lost)),
    element(
      'div',
      { className: 'buttons' },
      button('Restore', onRestore),
      button('Dismiss', dismiss),
    ),
  )
}

/** A card for each value that lost to another edit, to bring it back or let it go. */
export function conflicts(room: Room<Order>): Widget {
  const cards = element('div', { className: 'conflicts', ariaLive: 'polite' })
  let shown: readonly Conflict[] | undefined
  function render(): void {
    if (shown !== room.conflicts) cards.replaceChildren(...(shown = room.conflicts).map(card))
  }
  render()
  return { element: cards, stop: room.subscribe(render) }
}
