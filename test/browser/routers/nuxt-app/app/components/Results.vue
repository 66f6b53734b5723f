<script setup>
import { integer } from 'liveparams'
import { app } from '../../../apps/probe.js'
import { schema } from '../../../apps/schema.js'

const { name } = defineProps(['name'])
const search = useSearch()
const page = useParam('page', schema.page)
const tab = useParam('tab')
const href = useParamHref(schema)
const size = useParamField('size', integer({ default: 20, minimum: 10 }))
const status = useParamStatus(schema)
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
    <input v-bind="size.props" />
    <NuxtLink id="more" :to="href({ page: page + 1 })">more</NuxtLink>
    <kbd>{{ status.issues.map(issue => issue.key).join() }}</kbd>
    <button @click="page++">next</button>
    <output>{{ rows }}|{{ search.q }}|{{ search.filters.tags.join() }}|{{ lateQ }}|{{ tab }}</output>
    <samp>{{ arrival }}</samp>
  </Probe>
</template>
