import type { Handle } from 'liveparams'
import { create, find } from '../common/dom.js'
import type { Page } from './paging.js'

const nav = find('#pager', HTMLElement)

const opensElsewhere = (click: MouseEvent) => click.metaKey || click.ctrlKey || click.shiftKey || click.altKey

/** Real links, so that they can also be copied or opened in a new tab. */
function linkTo(param: Handle<number>, number: number, properties: Partial<HTMLAnchorElement>) {
  const link = create('a', { href: param.href(number), ...properties })
  link.addEventListener('click', click => {
    if (opensElsewhere(click)) return
    click.preventDefault()
    void param.setValue(number)
    find('#count', HTMLElement).scrollIntoView({ block: 'nearest' })
  })
  return link
}

export function renderPager(param: Handle<number>, { number: current, last }: Page<unknown>): void {
  const step = (text: string, ariaLabel: string, to: number) =>
    linkTo(param, to, { text, ariaLabel, ariaDisabled: String(to === current) })
  const numbered = (number: number) =>
    linkTo(param, number, {
      text: String(number),
      ariaLabel: `Page ${number}`,
      ariaCurrent: number === current ? 'page' : null,
    })
  const links = [
    step('‹', 'Previous page', Math.max(current - 1, 1)),
    ...Array.from({ length: last }, (_, index) => numbered(index + 1)),
    step('›', 'Next page', Math.min(current + 1, last)),
  ]

  const focused = nav.querySelector(':focus')?.ariaLabel
  nav.replaceChildren(...links)
  nav.hidden = last === 1
  links.find(link => link.ariaLabel === focused)?.focus({ preventScroll: true })
}
