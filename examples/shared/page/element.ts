type Tags = HTMLElementTagNameMap

/** Creates an element. Strings among `children` become text, so a peer's words are never markup. */
export function element<Tag extends keyof Tags>(
  tag: Tag,
  properties: Partial<Omit<Tags[Tag], 'style'>> & { style?: string } = {},
  ...children: (Node | string)[]
): Tags[Tag] {
  const created = Object.assign(document.createElement(tag), properties)
  created.append(...children)
  return created
}

export const button = (label: string, onclick: () => void): HTMLButtonElement =>
  element('button', { type: 'button', onclick }, label)

/** Something on the page that keeps itself up to date until it is stopped. */
export interface Widget {
  readonly element: HTMLElement
  stop(): void
}
