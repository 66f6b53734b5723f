<script>
  import { useParam } from 'liveparams/svelte'
  import { see } from '../../lib/probe.js'

  const q = useParam('q')
  see(`other starts with ${q.current}`)
  $effect(() => see(`other ${q.current}`))
</script>

<p>other {q.current}</p>
