<script setup>
import { schema } from '../../apps/schema.js'

const number = isAlone() ? 1 : useParam('page', schema.page)
</script>

<template>
  <p id="header">{{ number }}</p>
  <NuxtLayout><NuxtPage /></NuxtLayout>
</template>
