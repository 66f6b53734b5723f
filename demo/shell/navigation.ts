import { find } from '../common/dom.js'

const pageOf = (pathname: string) => pathname.replace(/(index)?(\.html)?$/, '')

export function setUpNavigation(): void {
  for (const link of find('#pages', HTMLElement).querySelectorAll('a')) {
    if (pageOf(link.pathname) === pageOf(location.pathname)) link.setAttribute('aria-current', 'page')
  }
  find('#skip', HTMLButtonElement).addEventListener('click', () => find('main', HTMLElement).focus())
}
