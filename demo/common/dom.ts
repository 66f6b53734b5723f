/** The element that a selector names, checked to be of its type. */
export function find<T extends Element>(selector: string, type: new () => T, root: ParentNode = document): T {
  const found = root.querySelector(selector)
  if (found instanceof type) return found
  throw new Error(`Expected ${selector} to be a ${type.name}`)
}

/** Makes an element. Strings among its children become text nodes, so nothing from a URL is ever read as HTML. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties)
  element.append(...children)
  return element
}
