import { bridge } from './bridge.ts'
import { browser } from './browser.ts'
import { create } from './create.ts'
import { cluster, editors } from './editors.ts'
import { keystroke } from './keystroke.ts'
import { leaks } from './leaks.ts'
import { reconnect } from './reconnect.ts'
import { rooms } from './rooms.ts'
import { rows } from './rows.ts'
import { size } from './size.ts'
import type { Suite } from './suite.ts'
import { zod } from './zod.ts'

/** Every suite, in the order they run and are shown. */
export const suites: readonly Suite[] = [
  keystroke,
  create,
  rows,
  zod,
  browser,
  bridge,
  reconnect,
  editors,
  cluster,
  rooms,
  leaks,
  size,
]
