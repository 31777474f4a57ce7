import { bridge } from './bridge.ts'
import { create } from './create.ts'
import { keystroke } from './keystroke.ts'
import { rows } from './rows.ts'
import type { Suite } from './suite.ts'
import { zod } from './zod.ts'

/** Every suite, in the order they run and are shown. */
export const suites: readonly Suite[] = [keystroke, create, rows, zod, bridge]
