// @vitest-environment jsdom
import { version } from 'react'
import { expect, test, vi } from 'vitest'
import { adapter } from './adapters/react.ts'
import { describeBehaviour } from './behaviour/index.ts'

vi.mock('react', () => vi.importActual('react-18/react'))
vi.mock('react-dom', () => vi.importActual('react-18/dom'))
vi.mock('react-dom/client', () => vi.importActual('react-18/client'))
vi.mock('react-dom/server', () => vi.importActual('react-18/server'))

test('runs on React 18', () => expect(version).toMatch(/^18\./))

describeBehaviour('react 18', adapter)
