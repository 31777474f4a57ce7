import type { Room } from '@formweave/sync'
import type { Order } from '../order.ts'
import { conflicts } from './conflicts.ts'
import { offlineSwitch, status } from './connection.ts'
import { element } from './element.ts'
import { people } from './people.ts'
import { showToast } from './toast.ts'
import { undoButtons } from './undo.ts'
import { versions } from './versions.ts'

/**
 * Shows everything about working together beside the order. It needs only the room, so the three
 * examples share it. Returns a function that removes it.
 */
export function showSidebar(room: Room<Order>): () => void {
  const tools = [people(room), status(room), undoButtons(room.form), offlineSwitch(room)]
  const panels = [conflicts(room), versions(room)]
  const sidebar = element(
    'aside',
    { ariaLabel: 'Working together' },
    element('div', { className: 'tools' }, ...tools.map((tool) => tool.element)),
    ...panels.map((panel) => panel.element),
  )
  document.querySelector('main')!.after(sidebar)
  const stopReporting = room.on('error', (error) => showToast(error.message))

  return () => {
    stopReporting()
    for (const widget of [...tools, ...panels]) widget.stop()
    sidebar.remove()
  }
}
