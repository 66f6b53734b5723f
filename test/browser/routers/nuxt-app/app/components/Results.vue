<script setup>
import { app } from '../../../apps/probe.js'
import { schema } from '../../../apps/schema.js'

const { name } = defineProps(['name'])
const search = useSearch()
const page = useParam('page', schema.page)
const tab = useParam('tab')
const arrival = useState('arrival')

async function fetchRows() {
  app.fetches?.push(`${name} ${page.value}`)
  if (!import.meta.prerender) await load(name)
  return `rows of page ${page.value}`
}
const { data: rows } = await useAsyncData(name, fetchRows, { watch: [page] })

const lateQ = useParam('q', schema.q)
if (name === 'static' || name === 'tabs') tab.value ??= 'first'
</script>

<template>
  <Probe :name>
    <input v-model="search.q" />
    <button @click="page++">next</button>
    <output>{{ rows }}|{{ search.q }}|{{ search.filters.tags.join() }}|{{ lateQ }}|{{ tab }}</output>
    <samp>{{ arrival }}</samp>
  </Probe>
</template>
