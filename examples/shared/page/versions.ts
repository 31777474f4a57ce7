import type { Room, Version } from '@formweave/sync'
import type { Order } from '../order.ts'
import { describePath, describeValue } from './describe.ts'
import { button, element, type Widget } from './element.ts'
import { showToast } from './toast.ts'

const SITTING_MS = 60_000
const REFRESH_MS = 600
const SHOWN = 12

const clock = new Intl.DateTimeFormat('en', { timeStyle: 'short' })

const isCreation = (paths: readonly string[]): boolean => paths.includes('')

/** Every keystroke is a version, so one user's run of them is shown as its last, newest first. */
function sittings(versions: readonly Version[]): Version[] {
  const runs: Version[] = []
  for (const version of versions) {
    const last = runs.at(-1)
    const continues =
      last &&
      !isCreation(last.paths) &&
      last.user?.id === version.user?.id &&
      version.time - last.time < SITTING_MS
    const earlier = continues ? runs.pop()!.paths : []
    runs.push({ ...version, paths: [...new Set([...earlier, ...version.paths])] })
  }
  return runs.slice(-SHOWN).reverse()
}

/** Shows the order as it was at `version`, and offers to make it so again. */
async function preview(room: Room<Order>, version: number): Promise<void> {
  const values = await room.valuesAt(version)
  const rows = Object.entries(values).flatMap(([path, value]) => [
    element('dt', {}, describePath(path)),
    element('dd', {}, describeValue(value)),
  ])
  const dialog = element('dialog', { ariaLabel: `Version ${version}` })
  const restore = button('Restore this version', () => {
    room.form.set(values)
    dialog.close()
  })
  const close = button('Close', () => dialog.close())
  dialog.onclose = () => dialog.remove()
  dialog.append(
    element('h2', {}, `Version ${version}`),
    element('dl', {}, ...rows),
    element('div', { className: 'buttons' }, close, restore),
  )
  document.body.appendChild(dialog).showModal()
}

function entry(room: Room<Order>, { version, time, user, paths }: Version): HTMLElement {
  const onclick = (): void =>
    void preview(room, version).catch(() => showToast('Old versions need a connection.'))
  const summary = element(
    'button',
    { type: 'button', onclick },
    element('strong', {}, user?.name ?? 'Guest'),
    element('time', {}, clock.format(time)),
    element(
      'span',
      {},
      isCreation(paths) ? 'created the order' : paths.map(describePath).join(', '),
    ),
  )
  return element('li', {}, summary)
}

/** Who changed what and when. It is fetched again whenever the edits pause. */
export function versions(room: Room<Order>): Widget {
  const list = element('ol')
  let timer: number | undefined
  let shownVersion: number | undefined

  async function refresh(): Promise<void> {
    if (room.status !== 'synced') return
    // A failure means the connection dropped, and its return brings the next refresh.
    const runs = sittings(await room.versions().catch(() => []))
    if (!runs[0] || runs[0].version === shownVersion) return
    shownVersion = runs[0].version
    list.replaceChildren(...runs.map((run) => entry(room, run)))
  }

  function schedule(): void {
    clearTimeout(timer)
    timer = window.setTimeout(refresh, REFRESH_MS)
  }

  const stops = [room.on('status', schedule), room.form.on('commit', schedule)]
  schedule()
  return {
    element: element('section', { className: 'history' }, element('h2', {}, 'History'), list),
    stop() {
      clearTimeout(timer)
      for (const stop of stops) stop()
    },
  }
}
