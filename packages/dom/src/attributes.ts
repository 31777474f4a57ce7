/** Attributes by name. One that is not a non-empty string is not wanted. */
export type Attributes = Record<string, string | false | undefined>

/**
 * Returns a function that lays attributes over the element's own. Each call replaces the last, and
 * an attribute that is no longer wanted goes back to what the page's author had there.
 */
export function overlayAttributes(element: Element): (attributes: Attributes) => void {
  const covered = new Map<string, string | null>()
  return (attributes) => {
    for (const [name, own] of covered) {
      if (attributes[name]) continue
      covered.delete(name)
      if (own === null) element.removeAttribute(name)
      else element.setAttribute(name, own)
    }
    for (const name in attributes) {
      const value = attributes[name]
      if (!value || covered.has(name)) continue
      const own = element.getAttribute(name)
      // A framework may render the same attribute, and then it is the one to take it away.
      if (own === '' || own?.split(' ').includes(value)) continue
      covered.set(name, own)
      element.setAttribute(name, own && name === 'aria-describedby' ? `${own} ${value}` : value)
    }
  }
}
