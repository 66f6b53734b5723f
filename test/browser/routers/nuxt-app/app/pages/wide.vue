<script setup>
definePageMeta({ layout: 'wide' })
</script>

<template>
  <Results name="wide" />
</template>
