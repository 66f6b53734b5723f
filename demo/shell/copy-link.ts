import { params, type Schema } from 'liveparams'
import { normalizeUrl } from 'liveparams/url'
import { create, find } from '../common/dom.js'
import { fragment } from '../common/fragment.js'

const status = find('#copied', HTMLElement)

/** Sorted, with no defaults, aliases or trackers, so that one state has one link. */
async function shareLink(schema: Schema): Promise<string> {
  await Promise.all([params.flush(), fragment.flush()])
  return normalizeUrl(location.href, { schema, part: params.useHash ? 'hash' : 'search', queryNames: [/^utm_/] })
}

async function copy(link: string) {
  const shown = create('code', {}, link)
  try {
    await navigator.clipboard.writeText(link)
    status.replaceChildren('Copied', shown)
  } catch {
    // There is no clipboard on a plain http:// address, as when a phone opens the demo over the local network.
    status.replaceChildren('The browser would not copy it. The link is selected for you.', shown)
    getSelection()?.selectAllChildren(shown)
  }
}

export function offerCopyLink(getSchema: () => Schema): void {
  const button = find('#copy-link', HTMLButtonElement)
  button.addEventListener('click', async () => copy(await shareLink(getSchema())))

  const dismiss = () => status.replaceChildren()
  addEventListener('popstate', dismiss)
  addEventListener('keydown', ({ key }) => (key === 'Escape' || key === 'Tab') && dismiss())
  addEventListener('pointerdown', event => event.composedPath().includes(status) || dismiss())
}
