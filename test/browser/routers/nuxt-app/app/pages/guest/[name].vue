<script setup>
const route = useRoute()
const router = useRouter()
if (!isAlone()) useParam('page')

definePageMeta({
  middleware(to) {
    if (import.meta.client) (window.log ??= []).push(to.fullPath)
    if (to.params.name === 'moved') return navigateTo('/guest/other?from=moved')
    if (to.params.name === 'locked') return false
  },
})

const links = {
  other: '/guest/other?tags=a,b&q=a%20b',
  same: '/guest/list?page=2',
  fragment: '/guest/list?page=3#end',
  moved: '/guest/moved',
  locked: '/guest/locked',
}
</script>

<template>
  <main>
    <output>{{ route.params.name }} {{ route.fullPath }}</output>
    <NuxtLink v-for="(to, id) in links" :id :key="id" :to>{{ id }}</NuxtLink>
    <button id="replace" @click="router.replace({ query: { page: 3 }, state: { own: 1 } })">replace</button>
    <a id="anchor" href="#end">anchor</a>
    <p id="end" style="margin: 3000px 0">end</p>
  </main>
</template>
