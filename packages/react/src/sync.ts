import type { Form } from '@formweave/core'
import { watchRoom, type RoomOptions, type RoomState } from '@formweave/sync'
import { useEffect, useMemo, useSyncExternalStore } from 'react'

export { showPresence } from '@formweave/dom'
export type { RoomState } from '@formweave/sync'

/** Wraps `get` so that its result changes identity only when a property that was read changes. */
function trackReads<State extends object>(get: () => State): () => State {
  const read = new Set<keyof State>()
  let state = get()
  let view = createView()

  function createView(): State {
    const getters = (Object.keys(state) as (keyof State)[]).map((key) => [
      key,
      { enumerable: true, get: () => (read.add(key), state[key]) },
    ])
    return Object.defineProperties({} as State, Object.fromEntries(getters))
  }

  return () => {
    const previous = state
    state = get()
    if ([...read].some((key) => state[key] !== previous[key])) view = createView()
    return view
  }
}

/**
 * Shares `form` through the room that `options` name, while the component is mounted. Options can
 * be written inline: it joins anew only when they name another document or user, and `undefined`
 * joins none. The component re-renders only for the properties of the result that it reads.
 */
export function useRoom<Values>(
  form: Form<Values>,
  options: RoomOptions | undefined,
): RoomState<Values> {
  const store = useMemo(() => watchRoom(form), [form])
  const get = useMemo(() => trackReads(store.get), [store])
  useEffect(() => store.join(options))
  useEffect(() => () => store.join(undefined), [store])
  return useSyncExternalStore(store.subscribe, get, get)
}
