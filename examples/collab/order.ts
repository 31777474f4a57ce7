import { formatTotal, ITEM_ACTIONS, orderOptions } from '@formweave-examples/shared/order-form.ts'
import { roomOptions } from '@formweave-examples/shared/order-room.ts'
import { blankItem, PRIORITIES } from '@formweave-examples/shared/order.ts'
import { element } from '@formweave-examples/shared/page/element.ts'
import { showHeader } from '@formweave-examples/shared/page/header.ts'
import { showSidebar } from '@formweave-examples/shared/page/sidebar.ts'
import { createForm } from '@formweave/core'
import { bindForm, bindList, showPresence, type ListRow } from '@formweave/dom'
import { joinRoom } from '@formweave/sync'

const formElement = document.querySelector('form')!
const list = formElement.querySelector('.items')!
const form = createForm(orderOptions)

formElement.querySelector('select')!.append(...PRIORITIES.map((priority) => new Option(priority)))
bindForm(formElement, form)
bindList(list, form, 'items', list.querySelector('template')!, { onRow: showItemButtons })
document.getElementById('add-item')!.onclick = () => form.insert('items', blankItem)
form.subscribe('items', showTotal)
showTotal()

const room = joinRoom(form, roomOptions)
showPresence(formElement, room)
showSidebar(room)
showHeader()

/** Runs again when a row moves. Its buttons are reused, so that one that has focus keeps it. */
function showItemButtons(row: HTMLElement, { index }: ListRow): void {
  const buttons = row.querySelector('.buttons')!
  ITEM_ACTIONS.forEach(({ label, icon, run }, i) => {
    const button =
      buttons.querySelectorAll('button')[i] ??
      buttons.appendChild(element('button', { type: 'button' }, icon))
    button.ariaLabel = `${label}: item ${index + 1}`
    button.onclick = () => run(form, index)
  })
}

function showTotal(): void {
  document.getElementById('total')!.textContent = formatTotal(form.get('items'))
}
