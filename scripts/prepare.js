// npm builds a git dependency through `prepare` alone, but `prepare` also runs after every install
// in a checkout, where nothing needs a build. pnpm builds a git dependency through `prepack`.
import { existsSync } from 'node:fs'

const isCheckout = existsSync('node_modules/.pnpm')

if (!isCheckout && !existsSync('dist')) {
  const { build } = await import('tsdown')
  await build()
}
