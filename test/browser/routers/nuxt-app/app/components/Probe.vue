<script setup>
import { app, LINKS } from '../../../apps/probe.js'
import { schema } from '../../../apps/schema.js'

const { name } = defineProps(['name'])
const route = useRoute()
const router = useRouter()
const values = useParamGroup(schema)
const copy = () => JSON.parse(JSON.stringify(values))
const merge = (key, value) => router.push({ query: { ...route.query, [key]: value } })

if (import.meta.client) {
  watch(copy, seen => app.renders.push({ name, ...seen }), { immediate: true })
  const report = () => Object.assign(app, { name, values: copy(), merge, routerQuery: route.query })
  watchPostEffect(report)
  onActivated(report)
  if (values.tab === 'old') void app.filters.setValue({ tab: 'new' }, { updateMode: 'replace' })
}
</script>

<template>
  <main style="height: 5000px">
    <slot />
    <p v-for="(to, id) in LINKS" :id :key="id">
      <NuxtLink :to>{{ to }}</NuxtLink>
    </p>
  </main>
</template>
