import { indexedDbStorage, type RoomOptions } from '@formweave/sync'
import { orderId, user } from './session.ts'

/** How this window joins the order that its URL names. */
export const roomOptions: RoomOptions = {
  url: `${location.origin.replace(/^http/, 'ws')}/sync`,
  collection: 'orders',
  id: orderId,
  user,
  token: user.name,
  // Unsent edits belong to a user, and here several users share one browser.
  storage: indexedDbStorage({ name: `formweave-examples-${user.name}` }),
}
