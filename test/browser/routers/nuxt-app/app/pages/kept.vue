<script setup>
definePageMeta({ keepalive: true })
</script>

<template>
  <Results name="kept" />
</template>
