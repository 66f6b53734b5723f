<script>
  import Start from '../../lib/Start.svelte'
</script>

<Start />
