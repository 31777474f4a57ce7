import { version } from 'react'
import { expect, test, vi } from 'vitest'
import './field.test.tsx'
import './form.test.tsx'
import './use-form.test.tsx'

vi.mock('react', () => vi.importActual('react-18/react'))
vi.mock('react/jsx-dev-runtime', () => vi.importActual('react-18/jsx-dev-runtime'))
vi.mock('react-dom/client', () => vi.importActual('react-18/client'))
vi.mock('react-dom/server', () => vi.importActual('react-18/server'))

test('the tests of the hooks run here on React 18', () => expect(version).toMatch(/^18\./))
