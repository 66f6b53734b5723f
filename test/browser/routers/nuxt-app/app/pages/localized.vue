<script setup>
definePageMeta({ middleware: 'language' })
</script>

<template>
  <Probe name="localized" />
</template>
