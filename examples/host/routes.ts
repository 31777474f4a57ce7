import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Page } from './pages.ts'

const TAKEN_SUPPLIER_CODES = ['ACME']

/** Answers with a page of the examples, or for the solo form's async validation. */
export function route(
  pages: Map<string, Page>,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const [path = '/', query] = request.url!.split('?')
  const send = ({ type, body }: Page, status = 200): void =>
    void response.writeHead(status, { 'content-type': type }).end(body)

  if (path === '/api/supplier-code') {
    const code = new URLSearchParams(query).get('code') ?? ''
    const isTaken = TAKEN_SUPPLIER_CODES.includes(code.toUpperCase())
    send({ type: 'application/json', body: JSON.stringify({ isTaken }) })
  } else if (path === '/' || pages.has(`${path}/index.html`)) {
    const folder = path === '/' ? '/collab/' : `${path}/`
    response.writeHead(302, { location: query ? `${folder}?${query}` : folder }).end()
  } else {
    const page = pages.get(path.replace(/\/$/, '/index.html'))
    send(page ?? { type: 'text/plain', body: 'Not found' }, page ? 200 : 404)
  }
}
