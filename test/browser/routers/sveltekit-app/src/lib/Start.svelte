<script>
  import { string } from 'liveparams'
  import { useParam, useParamHref } from 'liveparams/svelte'

  const q = useParam('q', string({ default: 'nothing' }))
  const id = useParam('id')
  const href = useParamHref({ q: string() })
  id.current ??= 'new'
</script>

<p>{q.current}</p>
<a href={href({ q: 'next' })}>next</a>
