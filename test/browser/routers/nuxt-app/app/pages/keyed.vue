<script setup>
import { app } from '../../../apps/probe.js'
import { schema } from '../../../apps/schema.js'

definePageMeta({ key: route => route.fullPath })

const page = useParam('page', schema.page)
// Synchronous, as the watcher in `useFetch` is.
watch(page, () => app.fetches?.push(`keyed ${page.value}`), { flush: 'sync' })
await load('keyed')
</script>

<template>
  <Probe name="keyed">
    <button @click="page++">next</button>
    <output>{{ page }}</output>
  </Probe>
</template>
