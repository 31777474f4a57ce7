import type { Room, RoomStatus } from '@formweave/sync'
import type { Order } from '../order.ts'
import { element, type Widget } from './element.ts'

const STATUS_TEXTS: Record<RoomStatus, string> = {
  connecting: 'Connecting…',
  synced: 'Saved',
  saving: 'Saving…',
  offline: 'Offline',
  closed: 'Closed',
}

/** The sync status. It changes with every keystroke, so it is not a live region. */
export function status(room: Room<Order>): Widget {
  const badge = element('span', { className: 'status' })
  function render(): void {
    badge.dataset.status = room.status
    badge.textContent = STATUS_TEXTS[room.status]
  }
  render()
  return { element: badge, stop: room.subscribe(render) }
}

/** A switch that cuts this tab off. It stays set across a reload, as a real outage would. */
export function offlineSwitch(room: Room<Order>): Widget {
  const input = element('input', {
    type: 'checkbox',
    role: 'switch',
    checked: sessionStorage.getItem('offline') === 'true',
    onchange() {
      sessionStorage.setItem('offline', `${input.checked}`)
      if (input.checked) room.disconnect()
      else room.connect()
    },
  })
  if (input.checked) room.disconnect()
  return { element: element('label', { className: 'check' }, input, 'Work offline'), stop() {} }
}
