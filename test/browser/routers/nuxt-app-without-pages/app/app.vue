<script setup>
import { integer } from 'liveparams'

const page = useParam('page', integer({ default: 1 }))
const route = useRoute()
</script>

<template>
  <button @click="page++">next</button>
  <NuxtLink to="/?page=9">last</NuxtLink>
  <output>{{ page }}|{{ route.query.page }}</output>
</template>
