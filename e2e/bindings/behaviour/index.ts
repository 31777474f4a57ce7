import { describe } from 'vitest'
import type { Adapter } from '../adapters/adapter.ts'
import { controls } from './controls.ts'
import { feedback } from './feedback.ts'
import { lifecycle } from './lifecycle.ts'
import { meaning } from './meaning.ts'
import { together } from './together.ts'
import { values } from './values.ts'

/** What every binding must do. */
export function describeBehaviour(name: string, adapter: Adapter) {
  describe(name, () => {
    describe('controls', () => controls(adapter))
    describe('what values mean', () => values(adapter))
    describe('errors, rules, submit and reset', () => feedback(adapter))
    describe('what the form declares, and errors of parts', () => meaning(adapter))
    describe('mounting and hydrating', () => lifecycle(adapter))
    describe('with a peer', () => together(adapter))
  })
}
