import type { Store } from '@formweave/dom'
import { computed, shallowRef, triggerRef, watch, type ComputedRef, type Ref } from 'vue'

/**
 * A ref or a getter. A path given so has an overload of its own, which comes first: in a union with
 * a plain path, TypeScript would infer the getter itself as the path, and check nothing.
 */
export type Source<Value> = Readonly<Ref<Value>> | (() => Value)

/** A ref to the snapshot of the store that `store` holds, kept up to date until the scope ends. */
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
 * Returns a getter of the snapshot of the last render, whose actions a handler should call. After
 * a move, a component keeps its row's old path until it renders, so the latest snapshot is another
 * row's, and an edit made through it would land there.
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
