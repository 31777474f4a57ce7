import { ROLES } from '../roles.ts'
import { orderId, user } from '../session.ts'
import { element } from './element.ts'

const BINDINGS = { collab: 'Plain HTML', react: 'React', vue: 'Vue' }
const PAGES = { '': 'Shared form', 'supplier.html': 'Solo form' }

const [, binding, page] = location.pathname.replace('index.html', '').split('/')
const query = `?${new URLSearchParams({ id: orderId })}`

function links(label: string, texts: object, hrefOf: (key: string) => string): HTMLElement {
  const here = `/${binding}/${page}`
  const anchors = Object.entries(texts).map(([key, text]) =>
    element(
      'a',
      { href: hrefOf(key) + query, ariaCurrent: hrefOf(key) === here ? 'page' : null },
      text,
    ),
  )
  return element('nav', { ariaLabel: label }, ...anchors)
}

/** Puts the links between the examples at the top of the page. */
export function showHeader(): void {
  const colleague = ROLES[(ROLES.indexOf(user) + 1) % ROLES.length]!.name
  document.body.prepend(
    element(
      'header',
      { className: 'site' },
      element('span', { className: 'brand' }, 'Formweave'),
      links('Example', PAGES, (key) => `/${binding}/${key}`),
      links('Binding', BINDINGS, (key) => `/${key}/${page}`),
      element(
        'a',
        { href: `/${binding}/${query}&as=${colleague}`, target: '_blank' },
        `Open a window as ${colleague}`,
      ),
    ),
  )
}
