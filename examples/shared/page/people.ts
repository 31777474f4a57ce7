import type { Room } from '@formweave/sync'
import type { Order } from '../order.ts'
import { user } from '../session.ts'
import { element, type Widget } from './element.ts'

function avatar(name: string, color: string): HTMLElement {
  const face = element('span', { role: 'img', ariaLabel: name, title: name }, [...name][0] ?? '?')
  face.style.backgroundColor = color
  return face
}

/** An avatar for this user and for each peer. */
export function people(room: Room<Order>): Widget {
  const list = element('div', { className: 'people', role: 'group', ariaLabel: 'People here' })
  function render(): void {
    const peers = room.peers.map((peer) => avatar(peer.user.name, peer.user.color))
    list.replaceChildren(...peers, avatar(`${user.name} (you)`, user.color))
  }
  render()
  return { element: list, stop: room.subscribe(render) }
}
