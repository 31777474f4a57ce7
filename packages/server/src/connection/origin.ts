import type { IncomingMessage } from 'node:http'
import type { ServerOptions } from '../options.ts'

/**
 * Decides whether the page behind a request may connect. Browsers send cookies with a WebSocket
 * from any site, and only `Origin` tells which. A request without one comes from no page.
 */
export function originCheck(
  allowed: ServerOptions['allowedOrigins'],
): (request: IncomingMessage) => boolean {
  const listed = typeof allowed === 'object' ? allowed.map(normalized) : undefined
  return ({ headers: { origin, host } }) => {
    if (origin === undefined) return true
    if (typeof allowed === 'function') return allowed(origin) === true
    if (listed) return listed.includes('*') || listed.includes(origin)
    if (!URL.canParse(origin)) return false
    const page = new URL(origin)
    const own = `${page.protocol}//${host}`
    return URL.canParse(own) && page.host === new URL(own).host
  }
}

function normalized(origin: string): string {
  if (origin === '*') return origin
  const url = URL.canParse(origin) ? new URL(origin) : undefined
  if (!url?.host) {
    throw new TypeError(`Formweave: "${origin}" is not an origin, such as "https://example.com"`)
  }
  return `${url.protocol}//${url.host}`
}
