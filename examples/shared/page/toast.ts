import { element } from './element.ts'

const SHOWN_MS = 6000

// A screen reader announces only what is put into a live region that was already there.
const region = document.body.appendChild(element('div', { className: 'toasts', role: 'status' }))

export function showToast(message: string): void {
  const toast = region.appendChild(element('p', {}, message))
  setTimeout(() => toast.remove(), SHOWN_MS)
}
