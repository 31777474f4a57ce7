import { isDeepStrictEqual } from 'node:util'

/**
 * A naive form to compare the real one with: it clones everything, keeps field state in flat lists
 * of paths, and works each answer out from scratch. It shares no code with the core.
 */
export class Model {
  touched = []
  modified = []
  revealed = []
  focused = undefined
  /** For each array's path, the identity of its rows. */
  rowIds = []
  /** The paths whose subscribers the current write must call. */
  woken = new Set()

  constructor(initial, watched) {
    this.initial = clone(initial)
    this.values = clone(initial)
    this.watched = watched
    this.nameRows([], this.values)
  }

  nameRows(path, value) {
    for (const at of allPaths(value, path)) {
      const list = get(value, at.slice(path.length))
      if (Array.isArray(list)) this.rowIds.push({ path: at, ids: list.map(() => newRowId()) })
    }
  }

  idsAt(path) {
    return this.rowIds.find((list) => same(list.path, path))?.ids ?? []
  }

  wake(path, deep = false) {
    for (const watched of this.watched) {
      if (within(path, watched) || (deep && within(watched, path)))
        this.woken.add(watched.join('.'))
    }
  }

  /** Follows one change, checking that it says truly what it replaced. */
  follow(change, isEdit) {
    const { path } = change
    const edited = [path]
    const before = get(this.values, path)
    this.values = applyChange(this.values, change)
    this.wake(path)

    if (change.type === 'set') {
      edited.push(...allPaths(before, path), ...allPaths(change.next, path))
      edited.forEach((at) => this.wake(at))
      const lists = this.rowIds.filter((list) => within(list.path, path))
      const inRow = (at) =>
        lists.some((list) => within(at, list.path) && typeof at[list.path.length] === 'number')
      this.mapState((at) => (inRow(at) ? undefined : at), false)
      edited.splice(
        0,
        Infinity,
        ...edited.filter((at) => !inRow(at)),
        ...allPaths(change.next, path),
      )
      this.rowIds = this.rowIds.filter((list) => !lists.includes(list))
      this.nameRows(path, change.next)
    } else if (change.type !== 'splice') {
      const order = applyChange(
        [...before.keys()],
        { ...change, path: [], value: undefined },
        false,
      )
      this.rearrange(path, before.length, order)
      if (change.type === 'insert') {
        this.nameRows([...path, change.index], change.value)
        edited.push(...allPaths(change.value, [...path, change.index]))
      }
    }
    if (isEdit) this.modified.push(...edited.flatMap(lineage))
  }

  /** `order` lists the old index of each row that the array at `path` now has. */
  rearrange(path, length, order) {
    for (let index = 0; index < Math.max(length, order.length); index++) {
      if (order[index] !== index) this.wake([...path, index], true)
    }
    const list = this.rowIds.find((it) => same(it.path, path))
    list.ids = order.map((from) => list.ids[from] ?? newRowId())
    this.mapState((at) => {
      if (!within(at, path) || at.length === path.length) return at
      const from = at[path.length]
      if (typeof from !== 'number') return at
      // What is known of the index past the end goes to a row that is added there.
      if (from >= length)
        return order.at(-1) === undefined && order.length > length
          ? at
          : at.with(path.length, from + order.length - length)
      return order.includes(from) ? at.with(path.length, order.indexOf(from)) : undefined
    })
  }

  mapState(map, all = true) {
    for (const name of ['touched', 'modified', 'revealed'])
      this[name] = this[name].map(map).filter(Boolean)
    if (!all) return
    this.focused &&= map(this.focused)
    this.rowIds = this.rowIds
      .map((list) => ({ ...list, path: map(list.path) }))
      .filter((list) => list.path)
  }

  blur(path) {
    if (same(this.focused, path)) {
      this.focused = undefined
      this.wake(path)
    }
    if (!has(this.revealed, path)) this.wake(path, true)
    this.revealed.push(path)
  }

  focus(path) {
    if (same(this.focused, path) && has(this.touched, path)) return
    if (this.focused && !same(this.focused, path)) this.blur(this.focused)
    this.focused = path
    this.touched.push(...lineage(path))
    this.wake(path)
  }

  forget(path) {
    this.revealed = this.revealed.filter((at) => !within(at, path))
    for (const name of ['touched', 'modified']) {
      const apart = this[name].filter((at) => !within(at, path) && !within(path, at))
      this[name] = apart.flatMap(lineage)
    }
    this.wake(path, true)
  }
}

let rowCount = 0
const newRowId = () => ++rowCount

export const clone = structuredClone
export const same = isDeepStrictEqual
export const has = (paths, path) =>
  paths.some((at) => at.length === path.length && at.every((key, i) => key === path[i]))
const within = (path, ancestor) =>
  path.length >= ancestor.length && ancestor.every((key, i) => `${key}` === `${path[i]}`)
const lineage = (path) => [[], ...path.map((_, i) => path.slice(0, i + 1))]
export const isObject = (value) => value?.constructor === Object

export function get(value, path) {
  return path.reduce(
    (parent, key) => (isObject(parent) || Array.isArray(parent) ? parent[key] : undefined),
    value,
  )
}

export function put(root, path, value) {
  if (!path.length) return clone(value)
  const [key, ...rest] = path
  const copy = clone(root ?? (key === 0 ? [] : {}))
  copy[key] = put(copy[key], rest, value)
  if (copy[key] === undefined && isObject(copy)) delete copy[key]
  return copy
}

export function allPaths(value, path = []) {
  const keys = Array.isArray(value) ? [...value.keys()] : isObject(value) ? Object.keys(value) : []
  return [path, ...keys.flatMap((key) => allPaths(value[key], [...path, key]))]
}

/** Applies a change to a copy of `root`. If `strict`, it must name exactly what it takes away. */
export function applyChange(root, change, strict = true) {
  const target = get(root, change.path)
  const claims = (actual, claimed) => {
    if (strict && !same(actual, claimed))
      throw new Error(`Untrue change: ${JSON.stringify(change)}`)
  }
  const { index, from, to } = change
  const next = {
    set: () => (claims(target, change.previous), change.next),
    insert: () => target.toSpliced(index, 0, change.value),
    remove: () => (claims(target[index], change.value), target.toSpliced(index, 1)),
    move: () => target.toSpliced(from, 1).toSpliced(to, 0, target[from]),
    splice: () => {
      claims(target.slice(index, index + change.removed.length), change.removed)
      return target.slice(0, index) + change.inserted + target.slice(index + change.removed.length)
    },
  }[change.type]()
  return put(root, change.path, next)
}
