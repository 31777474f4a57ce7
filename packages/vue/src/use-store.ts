import type { Store } from '@formweave/dom'
import { computed, shallowRef, triggerRef, watch, type ComputedRef, type Ref } from 'vue'

/**
 * A ref or a getter. As a path it needs the first overload to itself: beside a plain path,
 * TypeScript takes the getter itself for the path, and checks nothing.
 */
export type Source<Value> = Readonly<Ref<Value>> | (() => Value)

/** The snapshot of `store`, whichever store that is, until the current scope ends. */
export function useStore<Snapshot>(store: ComputedRef<Store<Snapshot>>): ComputedRef<Snapshot> {
  const changes = shallowRef()
  watch(store, ({ subscribe }, _, onCleanup) => onCleanup(subscribe(() => triggerRef(changes))), {
    immediate: true,
    flush: 'sync',
  })
  return computed(() => {
    void changes.value
    return store.value.get()
  })
}

/**
 * Returns the snapshot whose actions a handler should call. Between a move and the render that
 * gives a component its row's new path, the path names another row, so that is the snapshot from
 * before the move.
 */
export function useActions<Snapshot>(
  store: ComputedRef<Store<Snapshot>>,
  snapshot: ComputedRef<Snapshot>,
): () => Snapshot {
  let settled = snapshot.value
  const settle = (): unknown => (settled = snapshot.value)
  watch(store, settle, { flush: 'sync' })
  watch(snapshot, settle, { flush: 'post' })
  return () => settled
}
