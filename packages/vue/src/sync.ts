import type { Form } from '@formweave/core'
import { watchRoom, type RoomOptions, type RoomState } from '@formweave/sync'
import {
  computed,
  getCurrentInstance,
  onMounted,
  shallowRef,
  toValue,
  watch,
  type ComputedRef,
  type MaybeRefOrGetter,
} from 'vue'
import { useStore } from './use-store.ts'

export { showPresence } from '@formweave/dom'

/** What a component shows of a room, as refs that trigger apart. */
export type RoomRefs<Values = unknown> = {
  readonly [Key in keyof RoomState]: ComputedRef<RoomState<Values>[Key]>
}

/**
 * Shares `form` through the room that `options` name, from when the component is mounted until it
 * or the current effect scope ends. It joins anew only when the options come to name another
 * document or user, and `undefined` joins none.
 */
export function useRoom<Values>(
  form: MaybeRefOrGetter<Form<Values>>,
  options: MaybeRefOrGetter<RoomOptions | undefined>,
): RoomRefs<Values> {
  const store = computed(() => watchRoom(toValue(form)))
  const state = useStore(store)

  // A server never mounts, so it opens no socket, and hydration sees what it rendered.
  const isMounted = shallowRef(!getCurrentInstance())
  if (!isMounted.value) onMounted(() => (isMounted.value = true))

  // Spreading reads every option, so that a change within a reactive object is seen too.
  const wanted = (): RoomOptions | undefined => {
    const current = isMounted.value ? toValue(options) : undefined
    return current && { ...current }
  }
  watch(store, ({ join }, _, onCleanup) => onCleanup(() => join(undefined)), { immediate: true })
  watch([store, wanted], ([{ join }, current]) => join(current), { immediate: true })

  const refOf = <Key extends keyof RoomState>(key: Key): ComputedRef<RoomState<Values>[Key]> =>
    computed(() => state.value[key])
  return {
    room: refOf('room'),
    status: refOf('status'),
    isReady: refOf('isReady'),
    error: refOf('error'),
    peers: refOf('peers'),
    conflicts: refOf('conflicts'),
  }
}
