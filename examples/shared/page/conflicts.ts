import type { Room } from '@formweave/sync'
import type { Order } from '../order.ts'
import { describePath, describeValue } from './describe.ts'
import { button, element, type Widget } from './element.ts'

function card({ path, lost, restore, dismiss }: Room['conflicts'][number]): HTMLElement {
  return element(
    'div',
    { className: 'conflict' },
    element('h2', {}, `Conflict in ${describePath(path)}`),
    element('p', {}, 'Two edits could not both stand. This one was set aside:'),
    element('blockquote', {}, describeValue(lost)),
    element(
      'div',
      { className: 'buttons' },
      button('Restore', restore),
      button('Dismiss', dismiss),
    ),
  )
}

/** A card for each value that lost to another edit, to bring it back or let it go. */
export function conflicts(room: Room<Order>): Widget {
  const cards = element('div', { className: 'conflicts', ariaLive: 'polite' })
  let shown: Room['conflicts'] | undefined
  function render(): void {
    if (shown !== room.conflicts) cards.replaceChildren(...(shown = room.conflicts).map(card))
  }
  render()
  return { element: cards, stop: room.subscribe(render) }
}
