/** A peer as a room reports one. */
export const peerAt = (name, path, selection?) => ({
  user: { name, color: '#7c3aed' },
  path,
  selection,
})

/** The room that `showPresence` needs, with peers that a test sets and no connection. */
export function createFakeRoom(form, peers = []) {
  const room = {
    form,
    peers,
    selection: undefined,
    listeners: new Set<() => void>(),
    subscribe(listener) {
      room.listeners.add(listener)
      return () => void room.listeners.delete(listener)
    },
    setSelection(selection) {
      room.selection = selection
    },
    setPeers(next) {
      room.peers = next
      for (const listener of room.listeners) listener()
    },
  }
  return room
}
