<script>
  import { page } from '$app/state'
  import { boolean, integer, string } from 'liveparams'
  import { useParam } from 'liveparams/svelte'
  import { see } from '../../lib/probe.js'
  import { sharedQ } from '../../lib/shared.js'

  let { data } = $props()
  const q = useParam('q', string({ default: '' }))
  const count = useParam('count', integer({ default: 0 }))
  const dialog = useParam('dialog', boolean({ default: false }), { updateMode: 'back' })

  $effect.pre(() => see(`lab ${q.current}`))
  $effect(() => () => see(`lab leaves with ${q.current}`))
  $effect(() => {
    if (count.current > 5) count.current = 5
  })
</script>

<div style="height: 1500px"></div>
<input bind:value={q.current} />
<button id="count" onclick={() => count.current++}>{count.current}</button>
<button id="many" onclick={() => (count.current = 99)}>many</button>
<button id="dialog" onclick={() => (dialog.current = !dialog.current)}>{dialog.current ? 'open' : 'closed'}</button>
<p>{q.current}|{sharedQ.current}|{data.q}|{page.url.searchParams.get('q')}</p>
<a id="other" href="/other?q=theirs">other</a>
<a id="same" href="/lab?q=linked">same</a>
<a id="moved" href="/moved">moved</a>
<a id="fragment" href="#end">fragment</a>
<div id="end" style="height: 1500px"></div>
