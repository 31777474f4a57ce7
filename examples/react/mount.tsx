import { showHeader } from '@formweave-examples/shared/page/header.ts'
import { StrictMode, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'

export function mount(page: ReactNode): void {
  showHeader()
  createRoot(document.querySelector('main')!).render(<StrictMode>{page}</StrictMode>)
}
